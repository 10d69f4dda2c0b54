# shellcheck shell=bash
# Commands and flags come from the program's own help, so they cannot fall behind it.
_roundsman() {
    local word=${COMP_WORDS[COMP_CWORD]} choices=
    if ((COMP_CWORD == 1)); then
        choices="--help --version $("$1" --help | sed -n 's/^  \([a-z]*\)  .*/\1/p')"
    elif [[ $word == -* ]]; then
        choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  \(--[a-z-]*\).*/\1/p')
    elif [[ $3 == keys ]]; then
        choices="create list revoke"
    elif [[ $3 == --role ]]; then
        choices="admin scheduler dispatch sampler"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _roundsman roundsman
