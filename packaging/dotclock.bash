# shellcheck shell=bash
# Completion for dotclock. Commands, options and their values come from the program's own help.

_dotclock() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
    local commands command='' help words='' files=''

    commands=$("$1" --help | sed -n 's/^  dotclock \([a-z][a-z]*\) .*/\1/p')
    if ((COMP_CWORD > 1)) && grep -qxF -- "${COMP_WORDS[1]}" <<<"$commands"; then
        command=${COMP_WORDS[1]}
    fi
    # One line for each option.
    help=$("$1" ${command:+"$command"} --help | sed -z 's/\n \{24\}/ /g' | grep '^  --')

    if [[ $word == -* ]]; then
        words="--help $(awk '{ print $1 }' <<<"$help")"
    elif [[ $before == --* ]]; then
        words=$(grep -F -- "  $before " <<<"$help" | grep -o 'auto\(, [^ ,]*\)* or [^ ]*$' |
            sed 's/,\| or / /g')
    elif ((COMP_CWORD == 1)); then
        words=$commands
    elif [[ $command == disk ]] && ((COMP_CWORD == 2)); then
        words='list extract'
    fi

    # The first word may also be a game. With no match at all, bash offers files by itself.
    if ((COMP_CWORD == 1)) && [[ $word != -* ]]; then
        compopt -o filenames 2>/dev/null
        files=-f
    fi
    IFS=$'\n' read -d '' -ra COMPREPLY <<<"$(compgen $files -W "$words" -- "$word")"
}

complete -o default -F _dotclock dotclock
