# shellcheck shell=sh
# How both launchers, the clone's and the archive's, start Java.

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 1
}

# Sets java and java_version.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, but there is no bin/java in it"
  else
    java=$(command -v java) || fail "Java 17 or later is needed, but 'java' is not on the PATH and JAVA_HOME is not set"
  fi
  # Reading the release file saves starting a second JVM.
  real_java=$(readlink -f -- "$java" 2>/dev/null) || real_java=$java
  java_version=$(sed -n 's/^JAVA_VERSION="\(1\.\)\{0,1\}\([0-9]*\).*/\2/p' "${real_java%/bin/java}/release" 2>/dev/null) || true
  [ -n "$java_version" ] ||
    java_version=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9]*\).*/\2/p' | head -n 1)
  [ -n "$java_version" ] || fail "Java 17 or later is needed, but $java does not run"
  [ "$java_version" -ge 17 ] || fail "Java 17 or later is needed, but $java is Java $java_version"
}

# Under an ASCII locale, or one that is not installed, Java cannot open a file whose name is not ASCII.
use_unicode_locale() {
  case $(locale charmap 2>&1) in
    '' | ANSI* | *ASCII* | *locale*) export LC_ALL=C.UTF-8 ;;
  esac
}

# The width of the terminal on standard input.
columns() {
  size=$(stty size 2>/dev/null) || size=
  case ${size#* } in
    '' | 0) echo 80 ;;
    *) echo "${size#* }" ;;
  esac
}

# Becomes the JVM, so that signals reach it. JAVA_OPTS comes last, and so wins.
run_jar() {
  options='-Dfile.encoding=UTF-8 -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr'
  if [ "$java_version" -ge 24 ]; then
    options="$options --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
    options="$options --add-opens=java.base/java.lang=ALL-UNNAMED"
  fi
  # A command that ends within seconds would spend half of its CPU on compiling. So it compiles less, and inlines less.
  case ${2:-} in
    optimize | simulate | discover)
      options="$options -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=60000"
      options="$options -XX:Tier4MinInvocationThreshold=8000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=600000"
      ;;
  esac
  if [ -t 1 ]; then
    { options="$options -Dbatchfront.stdout.columns=$(columns <&3)"; } 3>&1
  fi
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    options="$options -Dbatchfront.stderr.columns=$(columns <&2)"
  fi
  set -f
  # shellcheck disable=SC2086 # Both hold several options.
  exec "$java" $options ${JAVA_OPTS:-} -jar "$@"
}
