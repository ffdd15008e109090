# Reads each command's --help into arrays, for the script that is run with this one.
# Commands count from 1 to `commands`, and a command's options from 1 to options[command].
/^Usage: / { name[++commands] = $3; usage[commands] = substr($0, 8); part = "about"; next }
/^Options:/ { part = "options"; next }
/^Targets:/ { part = commands == 1 ? "targets" : ""; next }
/^$/ { next }
part == "about" { about[commands] = about[commands] $0 "\n" }
part == "targets" { target[++targets] = $1; target_help[targets] = substr($0, 14); all_targets = all_targets $1 " " }
part == "options" {
    n = ++options[commands]
    for (i = 1; $i ~ /^-/; i++)
        flags[commands, n] = flags[commands, n] (i > 1 ? " " : "") $i
    sub(/,/, "", flags[commands, n])
    value[commands, n] = $i ~ /^[A-Z]/ ? $i : ""
    help[commands, n] = substr($0, 25)
}

# The words that an option's value may be; "" when it is a path or anything.
function choices(flag) {
    if (flag ~ /--targets/) return all_targets "all"
    if (flag == "--format") return "text json sarif junit github"
    if (flag == "--shape") return "sphere cube plane torus"
    if (flag == "--env") return "opengl vulkan vulkan1.0 vulkan1.1 vulkan1.2 vulkan1.3"
    if (flag == "--stage") return "vert tesc tese geom frag comp"
    return ""
}
