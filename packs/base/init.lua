-- The truffler follows a player who holds an apple, and digs up mushrooms for one.

if not ashlar.creatures then return end -- only the sandbox game has creatures

local TREAT = "apple"
local SCENT, MANNERS = 10, 2.5 -- blocks: how far it smells one, and how near it comes

ashlar.on("creature_thinks", function(id, kind)
    if kind ~= "truffler" or ashlar.held_item() ~= TREAT then return end
    local truffler = ashlar.creature_info(id)
    if not truffler or truffler.mood ~= "idle" then return end
    local player = ashlar.player_position()
    local away = truffler.position - player
    if away:length() < SCENT and away:length() > MANNERS then
        ashlar.guide_creature(id, player + away:unit() * 1.5)
    end
end)

ashlar.on("creature_used", function(id, kind, item)
    if kind ~= "truffler" or item ~= TREAT or not ashlar.take_item(TREAT) then return false end
    local place = ashlar.creature_info(id).position
    ashlar.guide_creature(id, place) -- it also forgives a blow
    ashlar.play_sound("truffler_call", place)
    ashlar.drop_item("mushroom_red", 1, place)
    ashlar.drop_item("mushroom_brown", 1, place)
    return true
end)
