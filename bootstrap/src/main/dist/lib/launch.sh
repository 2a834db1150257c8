# shellcheck shell=sh
# Starts the JVM on the Roime in $roime_home, with the caller's arguments. The launchers end by reading this file.

jar=$roime_home/lib/roime.jar
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$java") || [ ! -x "$java" ]; then
    echo "roime: Java 17 or later is needed, but there is no java in ${JAVA_HOME:-the PATH}${JAVA_HOME:+/bin}. Install it, or set JAVA_HOME." >&2
    exit 3
fi
case $java in /*) ;; *) java=$PWD/$java ;; esac

# Java reads arguments and file names in the locale's character set, and in ASCII it would lose every other letter.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C.*) ;;
    C | POSIX) export LC_ALL=C.UTF-8 ;;
    *) [ "$(locale charmap)" = ANSI_X3.4-1968 ] && export LC_ALL=C.UTF-8 ;;
esac 2>/dev/null

# The JVM's own log would go to standard output, among the results.
flags='-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow'
collector=-XX:+UseParallelGC young=-Xmn96m
case ${1-} in
    '' | -* | help | solve | evaluate | sensitivity | thresholds | sweep | frontier) collector=-XX:+UseSerialGC young='' ;;
    # These are over in seconds, of which the compiler would take a third. So it inlines less, and leaves warm code alone.
    plan | sales | fit | backtest | advise | simulate | export)
        flags="$flags -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=50000"
        flags="$flags -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=200000"
        ;;
esac
# Where Linux gives large pages only on request, they make the first touch of a fresh heap cheaper.
{ read -r pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null
case ${pages-} in *'[madvise]'*) flags="$flags -XX:+UseTransparentHugePages" ;; esac
# A later flag overrides an earlier one, but two collectors are an error and a young generation must fit its heap.
chosen="${JAVA_OPTS-} ${JDK_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-}"
case $chosen in *-XX:+Use*GC*) collector='' young='' ;; esac
case $chosen in *-Xm[xn]* | *HeapSize* | *MaxRAM* | *NewSize* | *NewRatio*) young='' ;; esac

# Java 17 cannot tell which of its streams are terminals, or how wide they are.
[ -t 2 ] && flags="$flags -Droime.progress=true"
if [ -t 1 ] && [ -z "${COLUMNS-}" ] && size=$(stty size 2>/dev/null </dev/tty); then
    COLUMNS=${size#* }
fi
export COLUMNS

# A class-data archive holds the classes of a typical run, ready to map. It fits one JVM, which is told from others by
# its file number, and it is made on first use. Without one Roime only starts more slowly.
if [ -w "$roime_home" ]; then
    cache=$roime_home/cache
else
    cache=${XDG_CACHE_HOME:-${HOME-}/.cache}/roime$roime_home
fi
read -r jvm _ <<END
$(ls -iL "$java")
END
# A client of a server loads twice as many classes, so it has an archive of its own.
role=${ROIME_SERVER:+client}
case " $* " in *' --server'[' =']*) role=client ;; esac
archive=$cache/$jvm$role.jsa

make_archive() (
    # The link tells that Roime is still where it was when the archives were made.
    [ "$cache/made-for" -ef "$jar" ] || rm -f "$cache"/*.jsa
    mkdir -p "$cache" && ln -sf "$jar" "$cache/made-for" || exit
    # Runs that start meanwhile find this empty file, and go on without an archive.
    rm -f "$archive" && : >"$archive"
    [ -t 3 ] && echo "Preparing Roime for quick starts. This happens once..." >&3
    # In a folder of its own, so that nothing is left behind even by a JVM that crashes.
    work=$cache/$$
    trap 'rm -rf "$work"' EXIT
    trap 'rm -f "$archive"; exit' HUP INT TERM
    mkdir "$work" && cd "$work" || exit
    "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList=loaded -cp "$jar" dev.roime.bootstrap.TrainingRun "$role" || exit
    # Java 17 crashes on archiving a lambda whose interface is in a class file as old as picocli's.
    grep -v '^@lambda-proxy.*picocli' loaded >classes
    "$java" -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=draft -cp "$jar" && mv -f draft "$archive"
)

# An archive that stayed empty is tried again after a day.
if [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ] || [ ! "$cache/made-for" -ef "$jar" ] ||
    { [ ! -s "$archive" ] && [ -n "$(find "$archive" -mtime +0 2>/dev/null)" ]; }; then
    make_archive 3>&2 </dev/null >/dev/null 2>&1
fi

# Further jars, such as one that registers an objective. They follow Roime's own, so the archive still fits.
if [ -n "${ROIME_CLASSPATH-}" ]; then
    set -- --enable-native-access=ALL-UNNAMED -cp "$jar:$ROIME_CLASSPATH" dev.roime.bootstrap.Main "$@"
else
    set -- -jar "$jar" "$@"
fi

set -f
# shellcheck disable=SC2086 # These variables are lists of flags.
if [ -s "$archive" ]; then
    exec "$java" -XX:SharedArchiveFile="$archive" $flags $collector $young ${JAVA_OPTS-} "$@"
else
    exec "$java" $flags $collector $young ${JAVA_OPTS-} "$@"
fi
