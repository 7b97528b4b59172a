# Sourced by the scripts beside it. They compile with javac, which is quicker than a Maven run.
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$root/target/dev

# library GROUP NAME VERSION: prints the path of a jar, which Maven copies on first use.
library() {
  [ -f "$work/lib/$2-$3.jar" ] ||
    mvn -q -f "$root/pom.xml" dependency:copy "-Dartifact=$1:$2:$3" "-DoutputDirectory=$work/lib" >&2
  echo "$work/lib/$2-$3.jar"
}

# compile FOLDER CLASS: compiles a class of the tests and all that it uses, and sets classpath.
compile() {
  jspecify=$(library org.jspecify jspecify 1.0.1)
  charsets=$(library com.github.albfernandez juniversalchardet 2.5.2)
  rm -rf "$1"
  javac -J-XX:TieredStopAtLevel=1 -encoding UTF-8 -proc:none -d "$1" -cp "$jspecify:$charsets" \
    -sourcepath "$root/src/main/java:$root/src/test/java" "$root/src/test/java/$(echo "$2" | tr . /).java"
  classpath=$1:$charsets:$root/src/main/resources:$root/src/test/resources
}
