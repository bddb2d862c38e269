-- Makes the entities of a round. Each is a child of `parent`, so that they all go with it.

local things = {}

local COLORS = {"#ff4f6d", "#4fd2ff", "#ffd84f", "#b46bff", "#54f08c", "#ff9a3d"}
local BEAM_HEIGHT = 60

-- The column that lies `distance` blocks from `middle`, at a yaw of `angle` radians.
function things.place_round(middle, angle, distance)
    return math.floor(middle.x + math.sin(angle) * distance),
        math.floor(middle.z - math.cos(angle) * distance)
end

-- The y of the highest block that can be stood on, looking through trees and plants.
local function ground(x, z)
    local y = ashlar.get_height(x, z)
    while true do
        local block = ashlar.block_info(ashlar.get_block(x, y, z))
        if block.opaque and not block.type:find("log") then return y end
        y = y - 1
    end
end

-- Gems take turns: one on the ground, one high over a springboard, one in a buried room.
local function hide(x, z, number)
    local y = ground(x, z)
    if number % 3 == 1 then return y + 1.9 end
    if number % 3 == 2 then
        ashlar.fill(x - 1, y + 1, z - 1, x + 1, y + 12, z + 1, "air")
        ashlar.fill(x - 1, y, z - 1, x + 1, y, z + 1, "gold_block")
        return y + 9
    end
    ashlar.fill(x - 2, y - 6, z - 2, x + 2, y - 2, z + 2, "mossy_cobblestone")
    ashlar.fill(x - 1, y - 5, z - 1, x + 1, y - 3, z + 1, "air")
    ashlar.set_block(x, y - 6, z, "gold_block") -- the way out
    return y - 4
end

function things.gem(parent, x, z, number)
    local color = COLORS[(number - 1) % #COLORS + 1]
    local gem = ashlar.spawn("Gem", {
        parent = parent,
        position = {x + 0.5, hide(x, z, number), z + 0.5},
        body = {kind = "trigger", size = {1.4, 1.4, 1.4}},
        point_light = {color = color},
        script = {file = "scripts/gem.lua"},
    })
    for _, side in ipairs({1, -1}) do
        ashlar.spawn("Half", {
            parent = gem,
            position = {0, 0.25 * side, 0},
            rotation = {90 - 90 * side, 0, 0},
            scale = {0.6, 0.5, 0.6},
            renderable = {mesh = "pyramid", color = color, shininess = 80},
        })
    end
    ashlar.spawn("Beam", {
        parent = gem,
        position = {0, BEAM_HEIGHT / 2 + 0.7, 0},
        scale = {0.16, BEAM_HEIGHT, 0.16},
        renderable = {color = color .. "a0", unlit = true, casts_shadow = false},
    })
    return gem
end

function things.hopper(parent, x, z)
    local hopper = ashlar.spawn("Hopper", {
        parent = parent,
        position = {x + 0.5, ashlar.get_height(x, z) + 2, z + 0.5},
        scale = {0.9, 0.8, 0.9},
        renderable = {color = "#8a4fd8", shininess = 30},
        body = {friction = 12},
        script = {file = "scripts/hopper.lua"},
    })
    for _, side in ipairs({1, -1}) do
        ashlar.spawn("Eye", {
            parent = hopper,
            position = {0.22 * side, 0.14, -0.5},
            rotation = {0, 0, 15 * side},
            scale = {0.24, 0.15, 0.06},
            renderable = {color = "#fff3b0", unlit = true},
        })
    end
end

return things
