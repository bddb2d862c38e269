-- Hops after the player. It bites from the side, and is squashed from above.

fields = {
    speed = {default = 4.5, min = 0, max = 20, help = "Blocks a second, while in the air."},
    rest = {default = 0.9, min = 0.1, max = 10, help = "Seconds between hops."},
}

local HOP_SPEED, BOUNCE_SPEED, KNOCK_SPEED = 9.5, 13, 12

local function level_way(from, to)
    local way = to.position - from.position
    return ashlar.vec(way.x, 0, way.z):unit()
end

function start(self)
    self.player = ashlar.find("Player")
    self.wait = self.rest * math.random()
    self.way = ashlar.vec(0, 0, 0)
end

function update(self, dt)
    local hopper, body = self.entity, self.entity.body
    if not body.on_ground then -- keeps pushing, so that it gets over a step
        body.velocity = self.way * self.speed + ashlar.vec(0, body.velocity.y, 0)
        return
    end
    self.wait = self.wait - dt
    if self.wait > 0 then return end
    self.wait = self.rest
    self.way = level_way(hopper, self.player)
    hopper:look_at(hopper.position + self.way)
    body.velocity = ashlar.vec(0, HOP_SPEED, 0)
    ashlar.play_sound("soil_land", hopper.position)
end

function collision(self, other, normal)
    if other ~= self.player then return end
    if normal.y < -0.5 then
        other.body.velocity = ashlar.vec(0, BOUNCE_SPEED, 0)
        ashlar.play_sound("cloth_break", self.entity.position)
        self.entity:destroy()
        ashlar.send("squashed")
    else
        local away = level_way(self.entity, other)
        other.body.velocity = away * KNOCK_SPEED + ashlar.vec(0, HOP_SPEED / 2, 0)
        self.way = -away
        ashlar.send("bite")
    end
end
