-- Spins until the player touches it.

fields = {spin = {default = 120, help = "Degrees a second."}}

function update(self, dt)
    self.entity:rotate(0, self.spin * dt, 0)
end

function collision(self, other)
    if other and other.name == "Player" then
        ashlar.play_sound("item_pickup")
        ashlar.send("collect", self.entity)
        self.entity:destroy()
    end
end
