-- Sets the player on the ground, and counts the way walked from one visit to the next.

function start(self)
    self.player = ashlar.find("Player")
    local feet = self.player.position
    self.player:teleport({feet.x, ashlar.terrain_height(feet.x, feet.z), feet.z})
    self.last = self.player.position
    self.walked = ashlar.get_state("walked", 0)
    ashlar.every(1, function() ashlar.set_state("walked", self.walked) end)
    ashlar.hud_text("help", "W A S D: walk     Ctrl: run     Space: jump",
        {anchor = "bottom", y = -10, size = 10})
    ashlar.after(10, function() ashlar.hud_remove("help") end)
end

function update(self)
    local feet = self.player.position
    self.walked = self.walked + (feet - self.last):length()
    self.last = feet
    ashlar.hud_text("walked", string.format("%.0f m walked", self.walked),
        {x = 14, y = 10, size = 10, background = "#10141c80"})
end
