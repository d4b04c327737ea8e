# Shared by ./sojourn and the installed launcher, which set these and then call check_start and start:
# java, jar, samples (a folder) and cache (a folder for what speeds up the next start).

fail() {
    printf 'sojourn: %s\n' "$*" >&2
    exit 1
}

# Under the C locale Java cannot name a file with an accent in it.
use_utf8_for_ascii() {
    case $(locale charmap 2>/dev/null || echo ASCII) in
        ANSI_X3.4-1968 | *ASCII)
            if [ "$(uname)" = Darwin ]; then export LC_ALL=en_US.UTF-8; else export LC_ALL=C.UTF-8; fi
            ;;
    esac
}

check_desktop() {
    [ "$(uname)" = Linux ] || return 0
    case ${JAVA_OPTS:-} in *glass.platform*) return 0 ;; esac
    [ -n "${DISPLAY:-}" ] || fail "There is no display for the window: DISPLAY is not set. Start Sojourn from a desktop" \
        "(under Wayland, install xwayland), or use a command, which needs none: sojourn --help"
    if libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) && [ -z "${LD_LIBRARY_PATH:-}" ]; then
        case $libraries in
            *libgtk-3.so*) ;;
            *) fail "The window needs GTK 3. Install it (Debian and Ubuntu: sudo apt install libgtk-3-0; Fedora: sudo dnf install gtk3)." ;;
        esac
    fi
}

check_start() {
    use_utf8_for_ascii
    opens=command
    case ${1-.sojourn} in
        *.sojourn) opens=window ;;
        present) [ $# -ne 2 ] || [ ! -f "$2" ] || opens=window ;;
    esac
    [ $opens = command ] || check_desktop
}

# Java's own warnings go to standard output unless told otherwise, where they would spoil a command's JSON.
options='-XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable -Xlog:all=warning,cds*=off,class+path=off:stderr'

# Java's compiler shares the cores with the model. These halve its work and cost the model nothing: it copies less into
# large methods, compiles a short loop once rather than twice, and leaves alone the code that only makes lambdas at the start.
tuning='-XX:FreqInlineSize=120 -XX:InlineSmallCode=800 -XX:Tier4BackEdgeThreshold=1000000 -XX:CompileCommand=quiet'
tuning="$tuning -XX:CompileCommand=CompileThresholdScaling,jdk.internal.org.objectweb.asm.Frame::*,20.0"

# A command's garbage dies young, so a small nursery stays in the cache. Its results are large arrays, which are put
# where they will stay rather than copied there. Fresh memory is quicker to get in huge pages.
tune_memory_for_a_command() {
    case ${JAVA_OPTS:-} in
        *GC* | *-Xmn* | *-Xm[sx]??[mM]*) return 0 ;;
    esac
    tuning="$tuning -XX:+UseSerialGC -Xmn24m -XX:PretenureSizeThreshold=1m"
    if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
        tuning="$tuning -XX:+UseTransparentHugePages"
    fi
}

# Class-data sharing: the classes that a start loads are kept, already parsed and verified, in an archive.
# An archive fits one Java and one jar in one place, so it is made here rather than shipped.
write_archive() {
    sed '$d' "$archive.loaded" >"$archive.list" &&
        "$java" $options -Xshare:dump -XX:SharedClassListFile="$archive.list" -XX:SharedArchiveFile="$archive.new" -cp "$jar" &&
        mv -f "$archive.new" "$archive"
    rm -f "$archive.loaded" "$archive.list" "$archive.new"
}

# The empty file tells other starts that this one is making the archive, and stays if that fails.
claim_archive() {
    mkdir -p "$cache" && (set -C && : >"$archive") &&
        find "$cache" -name "$opens-*.jsa*" ! -name "${archive##*/}" -exec rm -f {} +
}

learn_from_samples() {
    trap 'rm -f "$archive"; exit 130' HUP INT TERM
    sample=$samples/oncology.sojourn
    "$java" $options -XX:DumpLoadedClassList="$archive.psa" -jar "$jar" psa "$sample" --draws 50 --json &&
        "$java" $options -XX:DumpLoadedClassList="$archive.run" -jar "$jar" run "$sample" &&
        "$java" $options -XX:DumpLoadedClassList="$archive.cohort" -jar "$jar" run "$samples/hiv.sojourn" &&
        sed 's/ id: [0-9]*$//' "$archive.psa" "$archive.run" "$archive.cohort" | awk '!seen[$0]++' >"$archive.loaded" &&
        write_archive
    rm -f "$archive.psa" "$archive.run" "$archive.cohort"
    trap - HUP INT TERM
}

# Runs beside the window's first start, so that nobody waits for it.
learn_from_this_window() {
    trap '' HUP
    waited=0
    while [ $waited -lt 20 ] && kill -0 $$; do
        sleep 1
        waited=$((waited + 1))
    done
    write_archive
}

start() {
    # The options are split into words, but not matched against file names.
    set -f
    set -- -jar "$jar" "$@"
    archive=$cache/$opens-$(LC_ALL=C TZ=UTC ls -lLin "$java" "$jar" | cksum | cut -d ' ' -f 1).jsa
    if [ ! -e "$archive" ] && claim_archive 2>/dev/null; then
        if [ $opens = command ]; then
            learn_from_samples </dev/null >/dev/null 2>&1 || :
        else
            learn_from_this_window </dev/null >/dev/null 2>&1 &
            set -- -XX:DumpLoadedClassList="$archive.loaded" "$@"
        fi
    fi
    [ $opens = window ] || tune_memory_for_a_command
    [ ! -s "$archive" ] || set -- -XX:SharedArchiveFile="$archive" "$@"
    exec "$java" $options $tuning ${JAVA_OPTS:-} "$@"
}
