# Completion for fish. The program says what to offer.

function __ashlar_offers
    set -l words (commandline --tokenize --cut-at-cursor --current-process)
    set -l typed (commandline --cut-at-cursor --current-token)
    set -l option (string match --regex -- '^--[^=]*=' "$typed"; or echo)
    if test -n "$option"
        set --append words (string trim --right --chars = -- $option)
        set typed (string replace -- $option '' $typed)
    end

    set -l program (string replace --regex '^~/' "$HOME/" -- $words[1])
    for line in ($program --complete $words[2..] "$typed" 2>/dev/null)
        set -l offers $line
        switch $line
            case :files
                set offers (__fish_complete_path "$typed")
            case :folders
                set offers (__fish_complete_directories "$typed")
        end
        string join \n -- $option$offers
    end
end

complete --command ashlar --no-files --arguments '(__ashlar_offers)'
