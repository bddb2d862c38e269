#compdef ashlar
# Completion for zsh. The program says what to offer.

local -a before=("${(@Q)words[2,CURRENT-1]}") lines offers
local program=${(Q)words[1]} line result=1
if compset -P 1 '--*='; then before+=("${IPREFIX%=}"); fi

lines=(${(f)"$(${program/#\~\//$HOME/} --complete "${before[@]}" "$PREFIX" 2>/dev/null)"})
for line in ${lines:#:*}; do offers+=("${${line%$'\t'}/$'\t'/:}"); done
_describe ashlar offers && result=0
if ((${lines[(Ie):files]})); then
    _files && result=0
elif ((${lines[(Ie):folders]})); then
    _files -/ && result=0
fi
return result
