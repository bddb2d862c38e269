-- A pack's init.lua runs once, when the game starts. This one makes gold into a springboard.

local LAUNCH_SPEED = 24 -- blocks a second

ashlar.on("step", function()
    local player = ashlar.find("Player")
    if not player or not player.body.on_ground then return end
    local feet, velocity = player.position, player.body.velocity
    if ashlar.get_block(feet.x, feet.y - 0.5, feet.z) == "gold_block" then
        player.body.velocity = ashlar.vec(velocity.x, LAUNCH_SPEED, velocity.z)
    end
end)

-- Right-clicking cherry blossom sometimes shakes a heart out of it.
ashlar.on("block_used", function(x, y, z, block)
    if block ~= "cherry_leaves" then return false end
    ashlar.set_block(x, y, z, "air")
    if math.random(3) == 1 then ashlar.send("heal") end
    return true
end)
