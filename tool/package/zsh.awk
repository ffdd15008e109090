# Completion for zsh.
END {
    printf "#compdef shadegen\n\nif (( CURRENT == 2 )); then\n    compadd -- --help --version"
    for (c = 1; c <= commands; c++)
        printf " %s", name[c]
    print "\n    return\nfi\nshift words\n(( CURRENT-- ))\ncase $words[1] in"
    for (c = 1; c <= commands; c++) {
        print name[c] ") _arguments \\"
        for (n = 1; n <= options[c]; n++) {
            text = help[c, n]
            gsub(/\[|\]|:|'/, "", text)
            action = choices(flags[c, n]) == "" ? "_files" : "_values -s , value " choices(flags[c, n])
            argument = value[c, n] == "" ? "" : ":value:" action
            count = split(flags[c, n], flag, " ")
            for (i = 1; i <= count; i++)
                print "    '*" flag[i] "[" text "]" argument "' \\"
        }
        print "    '*:path:_files' ;;"
    }
    print "esac"
}
