-- Keeps trees round the player. Whether a plot has one depends only on where it is, so a tree is
-- still there when the player comes back.

fields = {
    spacing = {default = 14, min = 8, max = 100, help = "Blocks along the side of a plot."},
    reach = {default = 230, min = 20, max = 400, help = "Blocks from the player to the last tree."},
    lowest = {default = 3.8, help = "Trees grow between this height and the next."},
    highest = 12,
}

local GREENS = {"#2f6b3a", "#3d7d3c", "#27594a", "#56892f"}

local function plant(x, y, z)
    local size = 0.8 + 0.7 * math.random()
    local tree = ashlar.spawn("Tree", {
        position = {x, y - 0.3, z},
        rotation = {0, math.random(90), 0},
        scale = {size, size, size},
        body = {kind = "fixed", size = {0.6, 6, 0.6}, offset = {0, 3, 0}},
    })
    ashlar.spawn("Trunk", {
        parent = tree,
        position = {0, 1.2, 0},
        scale = {0.5, 2.4, 0.5},
        renderable = {color = "#6b4a2f"},
    })
    local green = GREENS[math.random(#GREENS)]
    for tier = 0, 2 do
        ashlar.spawn("Boughs", {
            parent = tree,
            position = {0, 3.7 + 1.5 * tier, 0},
            rotation = {0, 45 * tier, 0},
            scale = {3.6 - 0.85 * tier, 2.8, 3.6 - 0.85 * tier},
            renderable = {mesh = "pyramid", color = green},
        })
    end
    return tree
end

-- Returns the plot's tree, or false.
local function fill_plot(self, column, row)
    math.randomseed(column, row)
    local x, z = (column + math.random()) * self.spacing, (row + math.random()) * self.spacing
    local y = ashlar.terrain_height(x, z)
    return math.random() < 0.6 and y > self.lowest and y < self.highest and plant(x, y, z)
end

local function replant(self, column, row)
    local radius, plots = math.floor(self.reach / self.spacing), {}
    for across = -radius, radius do
        local half = math.floor(math.sqrt(radius * radius - across * across))
        for down = -half, half do
            local key = (column + across) .. "," .. (row + down)
            plots[key], self.plots[key] = self.plots[key], nil
            if plots[key] == nil then plots[key] = fill_plot(self, column + across, row + down) end
        end
    end
    for _, tree in pairs(self.plots) do
        if tree then tree:destroy() end
    end
    self.plots = plots
end

function start(self)
    self.plots = {}
end

function update(self)
    local eye = ashlar.camera():world_position()
    local column, row = math.floor(eye.x / self.spacing), math.floor(eye.z / self.spacing)
    if column ~= self.column or row ~= self.row then
        self.column, self.row = column, row
        replant(self, column, row)
    end
end
