# shellcheck shell=bash disable=SC2034
# What every job starts with: the checkout in $root, and a working folder outside it that is removed at the end.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
scratch=$(mktemp -d)
leftovers=("$scratch")
trap 'chmod -R u+w "$scratch"; rm -rf "${leftovers[@]}"' EXIT
cd "$scratch"

export OWNFUNDS_CACHE=$root/target/rule-cache
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}"
maven=(mvn --batch-mode --no-transfer-progress)
version=$(sed -n 's:^  <version>\(.*\)</version>:\1:p' "$root/pom.xml")

fail() {
  echo "error: $1" >&2
  exit 1
}

# Sets $commits to the full ids of the commits named, or else of those in released.txt. There must be one.
releases() {
  local names=("$@") name commit
  if [ $# -eq 0 ]; then read -r -d '' -a names < <(sed 's/#.*//' "$root/.ci/released.txt") || true; fi
  [ ${#names[@]} -gt 0 ] || fail ".ci/released.txt names no commit, so there is nothing to compare with"
  commits=()
  for name in "${names[@]}"; do
    commit=$(git -C "$root" rev-parse --quiet --verify "$name^{commit}") ||
      fail "the repository has no commit $name; a shallow clone needs git fetch --unshallow"
    commits+=("$commit")
  done
}

# Puts the built library into Maven's repository under $group, which no other build asks for, and only for this job.
install_library() {
  group=ownfunds-trial-${scratch##*.}
  sed "s:^  <groupId>eu.ownfunds<:  <groupId>$group<:" "$root/pom.xml" > ownfunds.pom
  "${maven[@]}" org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file \
    -Dfile="$root/target/ownfunds.jar" -DpomFile=ownfunds.pom > install.log || fail "$(cat install.log)"
  leftovers+=("$(sed -n "s:.* to \(.*/$group\)/.*\.pom\$:\1:p" install.log)")
}

# The result files in a folder are those expected of the example bank, but for the two hashes.
gives_the_example() {
  local expected=$root/testdata/example-bank/expected file
  while read -r file; do
    diff -I _sha256 "$expected/$file" "$1/$file"
  done < <(cd "$expected" && find . -type f)
  [ -s "$1/report.html" ] || fail "there is no report in $1"
}
