# Bash completion for blendcheck. It learns the flags from the program's own --help.
# shellcheck shell=bash

_blendcheck() {
    local program=$1 word=$2 previous=$3 choices=
    case $previous in
    --profile) choices='quick standard exhaustive full' ;;
    --api) choices='gl core es1 es2 es3' ;;
    --platform) choices='surfaceless device default glx' ;;
    --require) choices='exact faithful' ;;
    --images) choices='usual all none' ;;
    *)
        if ((COMP_CWORD == 1)); then
            choices='run list info explain repro report compare merge --help --version'
        elif [[ $word == -* ]]; then
            choices=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -o -e '--[a-z-]*')
        elif [[ $word =~ ^(gl|core|es[123])\. ]]; then
            # One part of the name at a time.
            local dots=${word//[^.]/}
            choices=$("$program" list --profile full "$word*" 2>/dev/null |
                cut -d. -f "1-$((${#dots} + 1))" | uniq)
            compopt -o nospace 2>/dev/null
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _blendcheck blendcheck
