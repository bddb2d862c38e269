---@meta
-- Written by `ashlar api`, from the table that the scripts themselves use.

---@class Vector
---@field x number
---@field y number
---@field z number
---@field length fun(self: Vector): number
---@field unit fun(self: Vector): Vector
---@field dot fun(self: Vector, other: Vector): number
---@field cross fun(self: Vector, other: Vector): Vector
---@operator add(Vector): Vector
---@operator sub(Vector): Vector
---@operator mul(number): Vector
---@operator div(number): Vector
---@operator unm: Vector

ashlar = {}

---@class Entity
---@field [string] table? A component, by its name.
---@field position Vector Relative to its parent.
---@field rotation Vector Pitch, yaw and roll, in degrees.
---@field scale Vector Along its own axes.
---@field name string It need not be unique.
---@field parent Entity? The entity that it moves with.
---@field id integer Its number in scene files. It cannot be set.
local Entity = {}

---Adds to its position.
---@param self Entity
---@param x number
---@param y number
---@param z number
function Entity.move(self, x, y, z) end

---Adds to its rotation, in degrees.
---@param self Entity
---@param pitch number
---@param yaw number
---@param roll number
function Entity.rotate(self, pitch, yaw, roll) end

---Sets its position without drawing it on the way, and brings its body to rest.
---@param self Entity
---@param position Vector
function Entity.teleport(self, position) end

---Turns it to face a point in the world.
---@param self Entity
---@param target Vector
function Entity.look_at(self, target) end

---Where it is, with its parents taken into account.
---@param self Entity
---@return Vector
function Entity.world_position(self) end

---The direction that it faces in the world.
---@param self Entity
---@return Vector
function Entity.forward(self) end

---The entities directly under it.
---@param self Entity
---@return any[]
function Entity.children(self) end

---Gives a field of its script the value to start with.
---@param self Entity
---@param name string
---@param value any
function Entity.set_field(self, name, value) end

---Copies it, with its descendants.
---@param self Entity
---@return Entity
function Entity.clone(self) end

---Removes it, with its descendants.
---@param self Entity
function Entity.destroy(self) end

---Whether it has not been destroyed.
---@param self Entity
---@return boolean
function Entity.exists(self) end

---The name of a block, with any states: "log[axis=x]".
---@param x number
---@param y number
---@param z number
---@return string
function ashlar.get_block(x, y, z) end

---Changes a block. It sets off no event.
---@param x number
---@param y number
---@param z number
---@param block string
function ashlar.set_block(x, y, z, block) end

---Fills a box, both corners included, and returns how many blocks changed.
---@param x0 number
---@param y0 number
---@param z0 number
---@param x1 number
---@param y1 number
---@param z1 number
---@param block string
---@return integer
function ashlar.fill(x0, y0, z0, x1, y1, z1, block) end

---The y of the highest block that is not air.
---@param x number
---@param z number
---@return integer
function ashlar.get_height(x, z) end

---A cell's `sky`, `red`, `green` and `blue` light, each from 0 to 15.
---@param x number
---@param y number
---@param z number
---@return table
function ashlar.get_light(x, y, z) end

---A block's `type`, `title`, `solid`, `opaque`, `liquid` and `replaceable`.
---@param block string
---@return table
function ashlar.block_info(block) end

---The height of the smooth terrain, if the scene has one.
---@param x number
---@param z number
---@return number?
function ashlar.terrain_height(x, z) end

---The first block or body along a ray: its `distance` and `point`, then `entity`, or else `block`,
---`x`, `y`, `z` and `normal`.
---@param origin Vector
---@param direction Vector
---@param reach number
---@return table?
function ashlar.raycast(origin, direction, reach) end

---Makes an entity. `members` sets its position and the like, and adds components with their fields.
---@param name string
---@param members table?
---@return Entity
function ashlar.spawn(name, members) end

---The first entity of that name. A project's player is "Player".
---@param name string
---@return Entity?
function ashlar.find(name) end

---The entities that have a component, such as "body".
---@param component string
---@return any[]
function ashlar.find_with(component) end

---The entity that the game is seen through.
---@return Entity?
function ashlar.camera() end

---The scene's background, hour, fog and gravity.
---@return table
function ashlar.environment() end

---Makes a vector.
---@param x number
---@param y number
---@param z number
---@return Vector
function ashlar.vec(x, y, z) end

---Calls `handler` on each event of that name, and returns an id for `cancel`.
---@param event string
---@param handler function
---@return integer
function ashlar.on(event, handler) end

---Sets off the `message` event in every script, and says whether a handler returned true.
---@param name string
---@param value any
---@return boolean
function ashlar.send(name, value) end

---Calls `handler` once, after some game time.
---@param seconds number
---@param handler function
---@return integer
function ashlar.after(seconds, handler) end

---Calls `handler` again and again.
---@param seconds number
---@param handler function
---@return integer
function ashlar.every(seconds, handler) end

---Adds a console command, such as "tower X Z [HEIGHT]". The handler gets its words, those that are
---numbers as numbers, and may return a table to reply with.
---@param usage string
---@param help string
---@param handler function
---@return integer
function ashlar.add_command(usage, help, handler) end

---Ends one of this script's handlers, timers or commands.
---@param id number
function ashlar.cancel(id) end

---Seconds of game time since the scripts started.
---@return number
function ashlar.time() end

---Whether a key or a button is held: "W", "Space", "Left Shift", "Mouse Left", "Pad A".
---@param key string
---@return boolean
function ashlar.key_down(key) end

---Whether it went down since the last step.
---@param key string
---@return boolean
function ashlar.key_pressed(key) end

---Whether it came up since the last step.
---@param key string
---@return boolean
function ashlar.key_released(key) end

---A stick from -1 to 1 (`left_x`, `left_y`, `right_x`, `right_y`), the mouse's movement in this
---step (`look_x`, `look_y`, `wheel`) or its place in pixels (`pointer_x`, `pointer_y`).
---@param name string
---@return number
function ashlar.axis(name) end

---Shows text, in place of whatever had that id. `style` may have `anchor`, `x`, `y`, `size`,
---`color`, `background`, `bold`, and a `width` to wrap at.
---@param id string
---@param text string
---@param style table?
function ashlar.hud_text(id, text, style) end

---Shows a rectangle, with `anchor`, `x`, `y`, `width`, `height` and `color`.
---@param id string
---@param style table
function ashlar.hud_box(id, style) end

---Shows a picture from the packs, styled like a box.
---@param id string
---@param file string
---@param style table?
function ashlar.hud_image(id, file, style) end

---Removes what has that id.
---@param id string
function ashlar.hud_remove(id) end

---Keeps a value with the saved game, for every script to read. Leaving it out removes it.
---@param key string
---@param value any
function ashlar.set_state(key, value) end

---A copy of a kept value, or else `default`.
---@param key string
---@param default any
---@return any
function ashlar.get_state(key, default) end

---Plays one of the packs' sounds, at the listener unless a place is given.
---@param name string
---@param position Vector?
function ashlar.play_sound(name, position) end

---Ends a project's game after this step.
function ashlar.quit() end

---The centre of the player's feet.
---@return Vector
function ashlar.player_position() end

---Where the player looks from.
---@return Vector
function ashlar.player_eye() end

---Which way the player looks.
---@return Vector
function ashlar.player_direction() end

---"creative", "survival" or "spectator".
---@return string
function ashlar.player_mode() end

---From 0 to 20.
---@return integer
function ashlar.player_health() end

---Moves the player's feet.
---@param position Vector
function ashlar.teleport_player(position) end

---Adds to the player's velocity, in blocks a second.
---@param velocity Vector
function ashlar.push_player(velocity) end

---Takes health in survival, and says whether it did. `cause` ends "You died ...".
---@param harm number
---@param cause string
---@return boolean
function ashlar.hurt_player(harm, cause) end

---Gives health to a living player.
---@param health number
function ashlar.heal_player(health) end

---The name of what is in the hand.
---@return string?
function ashlar.held_item() end

---How many the player carries.
---@param item string
---@return integer
function ashlar.count_item(item) end

---Adds `count` (1) to the inventory if all fit, and says whether they did.
---@param item string
---@param count number?
---@return boolean
function ashlar.give_item(item, count) end

---Takes `count` (1), from the hand first, if the player has that many.
---@param item string
---@param count number?
---@return boolean
function ashlar.take_item(item, count) end

---Makes items that lie in the world.
---@param item string
---@param count number
---@param position Vector
function ashlar.drop_item(item, count, position) end

---The time of day; 12 is noon.
---@return number
function ashlar.get_hour() end

---Sets the time of day.
---@param hour number
function ashlar.set_hour(hour) end

---Makes a creature, and gives its number.
---@param kind string
---@param position Vector
---@return integer
function ashlar.spawn_creature(kind, position) end

---The numbers of the creatures round the player.
---@return any[]
function ashlar.creatures() end

---Its `kind`, `position`, `health` and `mood`; nothing if it is not near.
---@param id number
---@return table?
function ashlar.creature_info(id) end

---Calms a creature, and has it walk as near to a place as it can.
---@param id number
---@param position Vector
function ashlar.guide_creature(id, position) end

---Hurts a creature as the player would.
---@param id number
---@param harm number
function ashlar.hurt_creature(id, harm) end
