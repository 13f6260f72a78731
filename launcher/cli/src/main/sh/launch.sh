# Starts the JVM. A script sets $lib to the folder of jars, and then sources this file.

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  if [ ! -x "$java" ]; then
    echo "splinecheck: JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or later." >&2
    exit 2
  fi
elif ! java=$(command -v java); then
  echo "splinecheck: java was not found. Install Java 17 or later, or set JAVA_HOME." >&2
  exit 2
fi

# In an ASCII locale the JVM would garble other letters in arguments and file names.
case $(locale charmap 2>/dev/null) in
  '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac

# Java cannot tell whether standard error, where progress goes, is a terminal.
terminal=false
if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then terminal=true; fi

# Huge pages exist only on Linux, and spare it most page faults. The JVM's own log and errors are kept
# off standard output. In a run of a few seconds the optimising compiler would take more processor time
# than the work does, so it inlines less than usual, and waits until code is hotter.
options="-XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages -XX:-UsePerfData -Xlog:disable
  -XX:MaxInlineLevel=4 -XX:FreqInlineSize=100 -XX:InlineSmallCode=600 -XX:+DisplayVMOutputToStderr
  -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=500000 -XX:Tier4BackEdgeThreshold=600000
  -Dguice_bytecode_gen_option=DISABLED -Dsplinecheck.tied=true
  -Dpicocli.disable.closures=true -Dpicocli.converters.excludes=java.sql..+,java.time..+"

# Resolving the modules is a quarter of a short run, and serves only to give third-party plugins layers
# of their own. So a command that can load none runs on the class path.
case ${1:-} in test | null | help | -*) modules= ;; *) modules=-modules ;; esac
for word; do
  case $word in --plugins | --plugins=*) modules=-modules ;; esac
done
if [ -n "$modules" ]; then
  way=--module-path path=$lib roots=--add-modules=org.splinecheck.cli
  main=--module=org.splinecheck.cli/org.splinecheck.cli.Main
else
  way=-classpath path="$lib/*" roots= main=org.splinecheck.cli.Main
fi

# A class-data archive saves a third of a short run. It suits one Java and one path, is made by the
# first run that may write beside the jars, and is ignored by the JVM if it no longer fits.
key=$(printf '%s\n' "$java" "$lib" | cksum)
archive=${lib%/*}/class-data/${key%% *}$modules.jsa

# A run on a few rows, with each x repeated some times, shows which classes are needed.
rehearse() {
  list=$work/$1
  awk -v times="$2" 'BEGIN {
    print "x,y"
    for (i = 2; i < 32; i++) print int(i / times) "," 10 * i + 7 * i * i % 23 + int(i * i / 9)
  }' >"$list.csv"
  shift 2
  "$java" $options -XX:TieredStopAtLevel=1 -Xshare:off "-XX:DumpLoadedClassList=$list" \
    $way "$path" $main test "$list.csv" "$@"
}

make_archive() {
  work=$archive.$$
  mkdir -p "$work" || return
  trap 'rm -rf "$work"; exit 130' INT HUP TERM
  rehearse line 1 && rehearse curve 2 --curve 'y ~ power(x)' --format json &&
    sed 's/ id: [0-9]*$//' "$work/line" "$work/curve" | awk '!seen[$0]++' >"$work/classes" &&
    "$java" $options -Xshare:dump "-XX:SharedClassListFile=$work/classes" \
      "-XX:SharedArchiveFile=$work/archive" $way "$path" $roots ||
    : >"$work/archive" # An empty one says that this Java cannot, so that no later run tries.
  mv -f "$work/archive" "$archive"
  rm -rf "$work"
  trap - INT HUP TERM
}

if [ -w "${lib%/*}" ] && { [ ! -e "$archive" ] || [ "$lib/splinecheck-cli.jar" -nt "$archive" ] ||
  [ "$java" -nt "$archive" ]; }; then
  make_archive </dev/null >/dev/null 2>&1
fi
shared=-Xshare:auto
if [ -s "$archive" ]; then shared=-XX:SharedArchiveFile=$archive; fi

# A JVM that cannot start exits 1, which here means "rejected". So this script outlives the JVM, and
# has the program report a rejection as another status. The JVM runs in the background, since only
# then does a shell act on signals; its standard input has to be handed over by another descriptor.
rejected=101
{ true 9<&0; } 2>/dev/null || exec </dev/null
# JAVA_OPTS is split at spaces, but is no pattern of file names.
set -f
# shellcheck disable=SC2086
{
  "$java" $options "$shared" -Dsplinecheck.terminal=$terminal -Dsplinecheck.rejected=$rejected \
    ${JAVA_OPTS:-} $way "$path" $main "$@" <&9 9<&- &
} 9<&0
jvm=$!

# A background process ignores INT, so TERM stands in for it.
stop() {
  kill -TERM "$jvm" 2>/dev/null
  wait "$jvm" 2>/dev/null
  exit "$1"
}
trap 'stop 129' HUP
trap 'stop 130' INT
trap 'stop 143' TERM
# On QUIT the JVM lists its threads, and goes on.
trap 'kill -QUIT "$jvm"; waiting=true' QUIT
waiting=true
while $waiting; do
  waiting=false
  wait "$jvm"
  status=$?
done

case $status in
  "$rejected") exit 1 ;;
  1 | 126 | 127) ;;
  *) exit "$status" ;;
esac

# An empty archive may be this fault's doing, so a later run should try again.
[ -s "$archive" ] || rm -f "$archive" 2>/dev/null
given=
for variable in JAVA_OPTS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS; do
  eval "value=\${$variable:-}"
  given=$given${value:+"${given:+ and }$variable ($value)"}
  unset "$variable"
done
version=$("$java" -version 2>&1 </dev/null | sed -n 's/.* version "\([^"]*\)".*/\1/p')
case ${version%%[!0-9]*} in
  [0-9] | 1[0-6])
    echo "splinecheck: $java is Java $version. Install Java 17 or later, or set JAVA_HOME." >&2
    exit 2
    ;;
esac
if [ -n "$version" ] && [ -n "$given" ]; then
  printf '%s\n' "splinecheck: Java could not run, for the reason above. Check $given." >&2
  exit 2
fi
echo "splinecheck: Java ($java) could not run, for the reason above." >&2
exit 3
