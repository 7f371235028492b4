# shellcheck shell=sh disable=SC2154,SC2086
# The part of ./graphsure that only a checkout needs. Given root, java and flags, it sets program and class_data,
# and brings both up to date.

# The launcher runs its own copy of the jars, which a build by hand does not disturb.
program=$root/cli/target/launcher
# Ready-made class data serves one JDK and one place, so it is named after both.
class_data=$program/class-data/$java/$root/classes.jsa
work=$root/cli/target/launcher-work
lock=$root/cli/target/launcher.lock

is_built() {
  [ -f "$program/stamp" ] || return 1
  set -- "$root/pom.xml"
  for module in core frames thresholds estimators tables extensions/io extensions/maps extensions/cells extensions/sheets \
    extensions/mesh extensions/openblas extensions/report cli; do
    set -- "$@" "$root/$module/pom.xml" "$root/$module/src/main"
  done
  [ -z "$(find "$@" -newer "$program/stamp")" ]
}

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
record_classes() {
  flags="$flags -XX:ErrorFile=/dev/null"
  awk -v edges="$work/edges.csv" -v values="$work/values.csv" 'BEGIN {
    side = 16
    print "source,target,weight" >edges
    printf "vertex" >values
    for (t = 0; t < 40; t++) printf ",t%d", t >values
    for (v = 0; v < side * side; v++) {
      if (v % side > 0) print v - 1 "," v ",0.5" >edges
      if (v >= side) print v - side "," v ",1" >edges
      printf "\n%d", v >values
      for (t = 0; t < 40; t++) printf (rand() < 0.03 ? "," : ",%d.%03d"), v / side / 4, 1000 * rand() >values
    }
  }'
  "$java" $flags -XX:DumpLoadedClassList="$work/classes" -jar "$program/graphsure.jar" denoise \
    --graph "$work/edges.csv" --signal "$work/values.csv" --out "$work/out.csv" --summary "$work/out.json" &&
    "$java" $flags -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/classes.jsa" \
      -cp "$program/graphsure.jar"
}

update() {
  mkdir -p "$root/cli/target" 2>/dev/null
  if [ ! -w "$root/cli/target" ]; then
    is_built || fail "cannot build, because $root/cli/target is not writable."
    return
  fi
  take_lock
  rm -rf "$work" && mkdir "$work" || exit 1
  is_built || build_jars
  if [ ! -f "$class_data" ]; then
    # An empty file says that this JDK cannot record them, which only costs start-up time.
    record_classes >"$work/log" 2>&1 || : >"$work/classes.jsa"
    mkdir -p "${class_data%/*}" && mv "$work/classes.jsa" "$class_data"
  fi
  return 0
}

if ! is_built || [ ! -f "$class_data" ]; then
  (update) </dev/null >&2 || exit 1
fi
