-- The round: lays out the gems and hoppers, keeps the score, and knows when it is won or lost.

local hud = require("hud")
local things = require("things")

fields = {
    gems = {type = "int", default = 6, min = 1, max = 30, help = "To gather in a round."},
    hearts = {type = "int", default = 5, min = 1, max = 10},
    hoppers = {type = "int", default = 4, min = 0, max = 30},
    radius = {default = 26, min = 10, max = 200, help = "Blocks from the start to the last gem."},
}

local SAFE_SECONDS = 1.5 -- after a bite
local HOPPER_SECONDS = 12 -- until a squashed hopper is replaced

local function begin_round(self)
    if self.round then self.round.things:destroy() end
    local round = {
        things = ashlar.spawn("Round"),
        gems = {},
        hearts = self.hearts,
        began = ashlar.time(),
        safe_until = 0,
    }
    self.round = round
    local middle, turn = self.player.position, math.random() * 2 * math.pi
    for i = 1, self.gems do
        -- The first lies straight ahead, and the rest wind outwards.
        local angle = i == 1 and math.rad(self.player.rotation.y) or turn + i * 2.4
        local x, z = things.place_round(middle, angle, 7 + (self.radius - 7) * (i - 1) / self.gems)
        round.gems[things.gem(round.things, x, z, i)] = true
    end
    for i = 1, self.hoppers do
        things.hopper(round.things, things.place_round(middle, turn + i * 1.7, self.radius))
    end
    hud.banner("Gem Hunt", "Follow the beams. Dig down to buried gems; bounce on gold, or build, "
        .. "to reach high ones.\nJump on hoppers to squash them.", 8)
end

local function end_round(self, title, text)
    self.round.over = true
    self.round.things:destroy()
    hud.banner(title, text .. "\nPress R to play again.")
end

local function collect(self, gem)
    local round = self.round
    round.gems[gem] = nil
    if next(round.gems) then return end
    local seconds, best = ashlar.time() - round.began, ashlar.get_state("best")
    if best and best <= seconds then
        end_round(self, "You found them all!", "It took " .. hud.clock(seconds) .. ".")
    else
        ashlar.set_state("best", seconds)
        end_round(self, "A new record!", "You found them all in " .. hud.clock(seconds) .. ".")
    end
end

local function bite(self)
    local round = self.round
    if ashlar.time() < round.safe_until then return end
    round.safe_until = ashlar.time() + SAFE_SECONDS
    round.hearts = round.hearts - 1
    hud.flash()
    ashlar.play_sound("player_hurt")
    if round.hearts == 0 then end_round(self, "The hoppers got you", "Walls keep them out.") end
end

local function heal(self)
    self.round.hearts = math.min(self.round.hearts + 1, self.hearts)
end

local function replace_hopper(self)
    local round = self.round
    ashlar.after(HOPPER_SECONDS, function()
        if not round.things:exists() then return end
        local angle = math.random() * 2 * math.pi
        things.hopper(round.things, things.place_round(self.player.position, angle, self.radius))
    end)
end

local MESSAGES = {collect = collect, bite = bite, heal = heal, squashed = replace_hopper}

function start(self)
    self.player = ashlar.find("Player")
    ashlar.on("message", function(name, value)
        if MESSAGES[name] and not self.round.over then MESSAGES[name](self, value) end
    end)
    begin_round(self)
    hud.score(self, 0)
end

function update(self)
    if ashlar.key_pressed("R") or ashlar.key_pressed("Pad Y") then begin_round(self) end
    local round = self.round
    if not round.over then round.seconds = ashlar.time() - round.began end
    hud.score(self, round.seconds)
end
