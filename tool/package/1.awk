# The man page.
function roff(text) { gsub(/-/, "\\-", text); gsub(/\n\./, "\n\\\\\\&.", text); return text }
function item(term, text) { print ".TP\n.B " roff(term) "\n\\&" roff(text) }

END {
    print ".TH SHADEGEN 1 \"\" \"shadegen " version "\""
    print ".SH NAME\nshadegen \\- generate, validate and cross\\-compile shaders\n.SH SYNOPSIS\n.nf"
    for (c = 1; c <= commands; c++)
        print roff(usage[c])
    print ".fi\n.SH COMMANDS"
    for (c = 1; c <= commands; c++) {
        printf ".SS %s\n%s", name[c], roff(about[c])
        for (n = 1; n <= options[c]; n++)
            item(flags[c, n] " " value[c, n], help[c, n])
    }
    print ".SH TARGETS"
    for (t = 1; t <= targets; t++)
        item(target[t], target_help[t])
    print ".SH EXIT STATUS\n0 fine, 1 some input is wrong, 2 the call is wrong, 3 the machine failed.\n.SH ENVIRONMENT"
    item("XDG_CACHE_HOME", "holds the cache, in shadegen/ (default: ~/.cache)")
    item("SHADEGEN_CACHE_MB", "bounds the cache (default: 1024)")
    item("SHADEGEN_WATCH_POLL", "makes --watch poll instead of waiting for events")
    item("NO_COLOR", "turns colour off")
    print ".SH SEE ALSO\nThe manual is in share/doc/shadegen, and materials to start from in share/shadegen/materials."
}
