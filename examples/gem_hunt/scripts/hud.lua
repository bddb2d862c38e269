-- What the player is shown.

local hud = {}

local SHADE = "#10141ca0"
local banner_timer

function hud.clock(seconds)
    return string.format("%d:%04.1f", seconds // 60, seconds % 60)
end

local function hide_banner()
    ashlar.hud_remove("title")
    ashlar.hud_remove("text")
end

-- It stays for `seconds`, or else until the next one.
function hud.banner(title, text, seconds)
    ashlar.hud_text("title", title,
        {anchor = "top", y = 34, size = 24, bold = true, color = "#ffd84f"})
    ashlar.hud_text("text", text,
        {anchor = "top", y = 72, size = 10, width = 300, background = SHADE})
    if banner_timer then ashlar.cancel(banner_timer) end
    banner_timer = seconds and ashlar.after(seconds, hide_banner)
end

function hud.flash()
    ashlar.hud_box("flash", {width = 10000, height = 10000, color = "#ff202050"})
    ashlar.after(0.15, function() ashlar.hud_remove("flash") end)
end

function hud.score(rules, seconds)
    local round, found = rules.round, rules.gems
    for _ in pairs(round.gems) do found = found - 1 end
    local best = ashlar.get_state("best")
    local time = hud.clock(seconds) .. (best and "   best " .. hud.clock(best) or "")
    ashlar.hud_text("gems", string.format("◆ %d / %d", found, rules.gems),
        {x = 14, y = 10, bold = true, color = "#4fd2ff", background = SHADE})
    ashlar.hud_text("time", time, {anchor = "top", y = 10, background = SHADE})
    ashlar.hud_text("hearts", ("♥"):rep(round.hearts) .. ("♡"):rep(rules.hearts - round.hearts),
        {anchor = "top_right", x = -14, y = 10, color = "#ff4f6d", background = SHADE})
end

return hud
