# Completion for bash, with the bash-completion package. The program says what to offer.
# shellcheck shell=bash

_ashlar() {
    local cur prev words cword split word
    _init_completion -s || return
    local before=("${words[@]:1:cword-1}")
    if [[ $split == true ]]; then before+=("$prev"); fi

    local program=${words[0]/#\~\//$HOME/}
    while IFS=$'\t' read -r word _; do
        case $word in
        :files) _filedir ;;
        :folders) _filedir -d ;;
        "$cur"*) COMPREPLY+=("$word") ;;
        esac
    done < <("$program" --complete "${before[@]}" "$cur" 2>/dev/null)
}

complete -F _ashlar ashlar
