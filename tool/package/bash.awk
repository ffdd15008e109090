# Completion for bash.
END {
    print "_shadegen() {\n    local word=${COMP_WORDS[COMP_CWORD]} words= done=\n    case $COMP_CWORD:${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD-1]}:$word in"
    printf "    1:*) words='--help --version"
    for (c = 1; c <= commands; c++)
        printf " %s", name[c]
    print "' ;;"
    for (c = 1; c <= commands; c++) {
        all = ""
        for (n = 1; n <= options[c]; n++) {
            all = all " " flags[c, n]
            count = split(flags[c, n], flag, " ")
            for (i = 1; i <= count && choices(flags[c, n]) != ""; i++)
                print "    *:" name[c] ":" flag[i] ":*) words='" choices(flags[c, n]) "' ;;"
        }
        print "    *:" name[c] ":*:-*) words='" all "' ;;"
    }
    print "    esac\n    [[ $word != *,* ]] || done=${word%,*},"
    print "    mapfile -t COMPREPLY < <(compgen -P \"$done\" -W \"$words\" -- \"${word##*,}\")\n}"
    print "complete -o default -F _shadegen shadegen"
}
