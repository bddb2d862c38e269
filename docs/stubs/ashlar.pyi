# Written by `ashlar api`, from the table that the scripts themselves use.
from typing import Any, Callable, NamedTuple

class Error(Exception): ...

class Vector(NamedTuple):
    x: float
    y: float
    z: float
    def __add__(self, other: Any) -> Vector: ...
    def __radd__(self, other: Any) -> Vector: ...
    def __rsub__(self, other: Any) -> Vector: ...
    def __sub__(self, other: Any) -> Vector: ...
    def __mul__(self, factor: Any) -> Vector: ...
    def __rmul__(self, factor: Any) -> Vector: ...
    def __truediv__(self, divisor: float) -> Vector: ...
    def __neg__(self) -> Vector: ...
    def length(self) -> float: ...
    def unit(self) -> Vector: ...
    def dot(self, other: tuple[float, float, float]) -> float: ...
    def cross(self, other: tuple[float, float, float]) -> Vector: ...

class Component:
    def __getattr__(self, name: str) -> Any: ...
    def __setattr__(self, name: str, value: Any) -> None: ...

class Self(Component):
    entity: Entity

class Entity(Component):
    position: Vector
    rotation: Vector
    scale: Vector
    name: str
    parent: Entity | None
    id: int

    def move(self: Entity, x: float, y: float, z: float, /) -> None:
        """
        Adds to its position.
        """

    def rotate(self: Entity, pitch: float, yaw: float, roll: float, /) -> None:
        """
        Adds to its rotation, in degrees.
        """

    def teleport(self: Entity, position: tuple[float, float, float], /) -> None:
        """
        Sets its position without drawing it on the way, and brings its body to rest.
        """

    def look_at(self: Entity, target: tuple[float, float, float], /) -> None:
        """
        Turns it to face a point in the world.
        """

    def world_position(self: Entity, /) -> Vector:
        """
        Where it is, with its parents taken into account.
        """

    def forward(self: Entity, /) -> Vector:
        """
        The direction that it faces in the world.
        """

    def children(self: Entity, /) -> list[Any]:
        """
        The entities directly under it.
        """

    def set_field(self: Entity, name: str, value: Any, /) -> None:
        """
        Gives a field of its script the value to start with.
        """

    def clone(self: Entity, /) -> Entity:
        """
        Copies it, with its descendants.
        """

    def destroy(self: Entity, /) -> None:
        """
        Removes it, with its descendants.
        """

    def exists(self: Entity, /) -> bool:
        """
        Whether it has not been destroyed.
        """

def get_block(x: float, y: float, z: float, /) -> str:
    """
    The name of a block, with any states: "log[axis=x]".
    """

def set_block(x: float, y: float, z: float, block: str, /) -> None:
    """
    Changes a block. It sets off no event.
    """

def fill(x0: float, y0: float, z0: float, x1: float, y1: float, z1: float, block: str, /) -> int:
    """
    Fills a box, both corners included, and returns how many blocks changed.
    """

def get_height(x: float, z: float, /) -> int:
    """
    The y of the highest block that is not air.
    """

def get_light(x: float, y: float, z: float, /) -> dict[str, Any]:
    """
    A cell's `sky`, `red`, `green` and `blue` light, each from 0 to 15.
    """

def block_info(block: str, /) -> dict[str, Any]:
    """
    A block's `type`, `title`, `solid`, `opaque`, `liquid` and `replaceable`.
    """

def terrain_height(x: float, z: float, /) -> float | None:
    """
    The height of the smooth terrain, if the scene has one.
    """

def raycast(origin: tuple[float, float, float], direction: tuple[float, float, float], reach: float, /) -> dict[str, Any] | None:
    """
    The first block or body along a ray: its `distance` and `point`, then `entity`, or else `block`,
    `x`, `y`, `z` and `normal`.
    """

def spawn(name: str, members: dict[str, Any] | None = ..., /) -> Entity:
    """
    Makes an entity. `members` sets its position and the like, and adds components with their
    fields.
    """

def find(name: str, /) -> Entity | None:
    """
    The first entity of that name. A project's player is "Player".
    """

def find_with(component: str, /) -> list[Any]:
    """
    The entities that have a component, such as "body".
    """

def camera() -> Entity | None:
    """
    The entity that the game is seen through.
    """

def environment() -> Component:
    """
    The scene's background, hour, fog and gravity.
    """

def vec(x: float, y: float, z: float, /) -> Vector:
    """
    Makes a vector.
    """

def on(event: str, handler: Callable[..., object], /) -> int:
    """
    Calls `handler` on each event of that name, and returns an id for `cancel`.
    """

def send(name: str, value: Any = ..., /) -> bool:
    """
    Sets off the `message` event in every script, and says whether a handler returned true.
    """

def after(seconds: float, handler: Callable[..., object], /) -> int:
    """
    Calls `handler` once, after some game time.
    """

def every(seconds: float, handler: Callable[..., object], /) -> int:
    """
    Calls `handler` again and again.
    """

def add_command(usage: str, help: str, handler: Callable[..., object], /) -> int:
    """
    Adds a console command, such as "tower X Z [HEIGHT]". The handler gets its words, those that are
    numbers as numbers, and may return a table to reply with.
    """

def cancel(id: float, /) -> None:
    """
    Ends one of this script's handlers, timers or commands.
    """

def time() -> float:
    """
    Seconds of game time since the scripts started.
    """

def key_down(key: str, /) -> bool:
    """
    Whether a key or a button is held: "W", "Space", "Left Shift", "Mouse Left", "Pad A".
    """

def key_pressed(key: str, /) -> bool:
    """
    Whether it went down since the last step.
    """

def key_released(key: str, /) -> bool:
    """
    Whether it came up since the last step.
    """

def axis(name: str, /) -> float:
    """
    A stick from -1 to 1 (`left_x`, `left_y`, `right_x`, `right_y`), the mouse's movement in this
    step (`look_x`, `look_y`, `wheel`) or its place in pixels (`pointer_x`, `pointer_y`).
    """

def hud_text(id: str, text: str, style: dict[str, Any] | None = ..., /) -> None:
    """
    Shows text, in place of whatever had that id. `style` may have `anchor`, `x`, `y`, `size`,
    `color`, `background`, `bold`, and a `width` to wrap at.
    """

def hud_box(id: str, style: dict[str, Any], /) -> None:
    """
    Shows a rectangle, with `anchor`, `x`, `y`, `width`, `height` and `color`.
    """

def hud_image(id: str, file: str, style: dict[str, Any] | None = ..., /) -> None:
    """
    Shows a picture from the packs, styled like a box.
    """

def hud_remove(id: str, /) -> None:
    """
    Removes what has that id.
    """

def set_state(key: str, value: Any = ..., /) -> None:
    """
    Keeps a value with the saved game, for every script to read. Leaving it out removes it.
    """

def get_state(key: str, default: Any = ..., /) -> Any:
    """
    A copy of a kept value, or else `default`.
    """

def play_sound(name: str, position: tuple[float, float, float] | None = ..., /) -> None:
    """
    Plays one of the packs' sounds, at the listener unless a place is given.
    """

def quit() -> None:
    """
    Ends a project's game after this step.
    """

def player_position() -> Vector:
    """
    The centre of the player's feet.
    """

def player_eye() -> Vector:
    """
    Where the player looks from.
    """

def player_direction() -> Vector:
    """
    Which way the player looks.
    """

def player_mode() -> str:
    """
    "creative", "survival" or "spectator".
    """

def player_health() -> int:
    """
    From 0 to 20.
    """

def teleport_player(position: tuple[float, float, float], /) -> None:
    """
    Moves the player's feet.
    """

def push_player(velocity: tuple[float, float, float], /) -> None:
    """
    Adds to the player's velocity, in blocks a second.
    """

def hurt_player(harm: float, cause: str, /) -> bool:
    """
    Takes health in survival, and says whether it did. `cause` ends "You died ...".
    """

def heal_player(health: float, /) -> None:
    """
    Gives health to a living player.
    """

def held_item() -> str | None:
    """
    The name of what is in the hand.
    """

def count_item(item: str, /) -> int:
    """
    How many the player carries.
    """

def give_item(item: str, count: float | None = ..., /) -> bool:
    """
    Adds `count` (1) to the inventory if all fit, and says whether they did.
    """

def take_item(item: str, count: float | None = ..., /) -> bool:
    """
    Takes `count` (1), from the hand first, if the player has that many.
    """

def drop_item(item: str, count: float, position: tuple[float, float, float], /) -> None:
    """
    Makes items that lie in the world.
    """

def get_hour() -> float:
    """
    The time of day; 12 is noon.
    """

def set_hour(hour: float, /) -> None:
    """
    Sets the time of day.
    """

def spawn_creature(kind: str, position: tuple[float, float, float], /) -> int:
    """
    Makes a creature, and gives its number.
    """

def creatures() -> list[Any]:
    """
    The numbers of the creatures round the player.
    """

def creature_info(id: float, /) -> dict[str, Any] | None:
    """
    Its `kind`, `position`, `health` and `mood`; nothing if it is not near.
    """

def guide_creature(id: float, position: tuple[float, float, float], /) -> None:
    """
    Calms a creature, and has it walk as near to a place as it can.
    """

def hurt_creature(id: float, harm: float, /) -> None:
    """
    Hurts a creature as the player would.
    """
