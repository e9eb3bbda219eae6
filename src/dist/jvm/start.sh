# shellcheck shell=sh disable=SC2154
# How both Unix launchers start Java. A launcher sets $home, $jar and $jvm (this folder), and then reads this file.

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 3
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "Java 17 or later is needed, and ${JAVA_HOME:+$JAVA_HOME/bin/}java was not found"

# In the plain C locale Java cannot open a file whose name has an accent. It also falls back to that locale where any
# one category, such as LC_TIME, names a locale that is not installed; then that of the characters serves for all.
if [ -n "$(locale 2>&1 > /dev/null)" ]; then export LC_ALL="${LC_ALL:-${LC_CTYPE:-${LANG:-C.UTF-8}}}"; fi
if [ "$(locale charmap 2> /dev/null)" = ANSI_X3.4-1968 ]; then export LC_ALL=C.UTF-8; fi

# Writes the classes that a run loads to $archive, which shortens the start. Without them, ownfunds is only slower.
archive_classes() (
  aside=$archive.$$
  trap 'rm -rf "$aside" "$aside.out"' EXIT
  trap 'exit 130' HUP INT TERM
  cd "$home" || exit
  "$java" "@$jvm/small.args" -XX:ArchiveClassesAtExit="$aside" -jar "$jar" \
    run testdata/example-bank --out "$aside.out" > /dev/null 2>&1 < /dev/null || true
  [ -f "$aside" ] || : > "$aside"
  mv -f "$aside" "$archive"
)

# Sets $size. An input is large where it has a file of over 2 MB, or a workbook, which is compressed, of over 256 kB.
weigh() {
  size=small
  previous=
  for argument; do
    case $argument in /*) path=$argument ;; *) path=./$argument ;; esac
    if [ "$previous" != --out ] && [ -e "$path" ] && [ -n "$(find -L "$path" -maxdepth 1 -type f \
      \( -size +2048k -o -iname '*.xls[xm]' -size +256k \) 2> /dev/null)" ]; then
      size=large
    fi
    previous=$argument
  done
}

# Becomes Java. The first argument is a property for ownfunds, and the others are the user's.
start() {
  property=$1
  shift
  weigh "$@"
  launcher=$0
  case $launcher in /*) ;; *) launcher=$PWD/${launcher#./} ;; esac
  if [ "$(command -v ownfunds)" = "$launcher" ]; then launcher=ownfunds; fi

  set -f # JAVA_OPTS is split at spaces, but never expanded as a pattern
  # shellcheck disable=SC2086
  set -- ${JAVA_OPTS:-} ${property:+"$property"} -Downfunds.launcher="$launcher" -jar "$jar" "$@"
  if grep -qs '\[madvise\]' /sys/kernel/mm/transparent_hugepage/enabled; then
    set -- -XX:+UseTransparentHugePages "$@" # fewer page faults at the start, and quicker look-ups in a large book
  fi
  collector=$jvm/$size-collector.args
  for option in ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}; do
    case $option in -XX:+Use*GC) collector= ;; esac
  done
  exec "$java" ${archive:+"-XX:SharedArchiveFile=$archive"} -Xlog:disable '-Xlog:all=warning,cds*=off:stderr' \
    "@$jvm/$size.args" ${collector:+"@$collector"} "$@"
}
