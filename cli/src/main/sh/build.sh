# shellcheck shell=sh disable=SC2154,SC2086
# The slow half of ./graphsure, which sets root, program, archive, java and flags, and defines is_built.

work=$root/cli/target/launcher-work
lock=$root/cli/target/launcher.lock

fail() {
  echo "graphsure: $1"
  exit 1
}

# The lock is a link to its owner's process id, so that one left by a killed build can be told from a live one.
take_lock() {
  until ln -s "$$" "$lock" 2>/dev/null; do
    if owner=$(readlink "$lock"); then
      if kill -0 "$owner" 2>/dev/null || [ -d "/proc/$owner" ]; then
        sleep 1
      elif [ "$(readlink "$lock")" = "$owner" ]; then
        rm -f "$lock"
      fi
    else
      failures=$((${failures:-0} + 1))
      [ "$failures" -lt 10 ] || fail "cannot create $lock."
    fi
  done
  trap 'rm -rf "$work" "$lock"' EXIT
  trap 'exit 1' HUP INT TERM
}

build_jars() {
  command -v mvn >/dev/null || fail "cannot find mvn. Install Maven, which builds GraphSURE on first use."
  echo "graphsure: building, as this is the first run or the sources have changed."
  mkdir "$work/program" || exit 1
  # Made first, so that an edit during the build counts as newer.
  : >"$work/program/stamp"
  rm -rf "$root/cli/target/lib"
  (cd "$root" && mvn -q -B -pl cli -am -Dmaven.test.skip=true package) >"$work/log" 2>&1 || {
    cat "$work/log"
    fail "the build failed. It needs JDK 17 or later and Maven."
  }
  cp -R "$root/cli/target/graphsure.jar" "$root/cli/target/lib" "$work/program" &&
    rm -rf "$program" && mv "$work/program" "$program" || exit 1
}

# Records the classes that a small run loads, so that later runs map them ready-made.
archive_classes() {
  flags="$flags -XX:ErrorFile=/dev/null"
  awk -v edges="$work/edges.csv" -v values="$work/values.csv" 'BEGIN {
    side = 16
    print "source,target,weight" >edges
    print "vertex,y" >values
    for (v = 0; v < side * side; v++) {
      if (v % side > 0) print v - 1 "," v ",0.5" >edges
      if (v >= side) print v - side "," v ",1" >edges
      printf "%d,%d.%03d\n", v, v / side / 4, 1000 * rand() >values
    }
  }'
  "$java" $flags -XX:DumpLoadedClassList="$work/classes" -jar "$program/graphsure.jar" denoise \
    --graph "$work/edges.csv" --signal "$work/values.csv" --out "$work/out.csv" --summary "$work/out.json" &&
    "$java" $flags -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/classes.jsa" \
      -cp "$program/graphsure.jar"
}

mkdir -p "$root/cli/target" 2>/dev/null
if [ ! -w "$root/cli/target" ]; then
  is_built || fail "cannot build, because $root/cli/target is not writable."
  exit 0
fi
take_lock
rm -rf "$work" && mkdir "$work" || exit 1
is_built || build_jars
if [ ! -f "$archive" ]; then
  # An empty archive says that this JDK cannot make one, which only costs start-up time.
  archive_classes >"$work/log" 2>&1 || : >"$work/classes.jsa"
  mkdir -p "${archive%/*}" && mv "$work/classes.jsa" "$archive"
fi
exit 0
