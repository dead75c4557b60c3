# shellcheck shell=bash
# Runs roulement.cmd or the test suite in a copy of this checkout, with Maven for Windows. scripts/wine-test sources it.

maven_version=3.9.9
checkout="$drive/Mes activités/roulement"
start_wine
mkdir -p "$checkout"
cd "$checkout"
cp -R "$root"/{.mvn,LICENSE,README.md,docs,installers,pom.xml,resources,roulement.cmd,src} .

step "Fetch Maven, and what it needs, since under Wine it works offline"
exits 0 mvn --batch-mode org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack -DoutputDirectory="$drive" \
  -Dartifact=org.apache.maven:apache-maven:$maven_version:zip:bin
exits 0 mvn --batch-mode --quiet -Dlauncher --activate-profiles windows -Djavafx.platform=win package
exits 0 mvn --batch-mode -X validate
repository=$(sed -n 's/.*Using local repository at //p' "$output")
rm -rf target

# Wine's cmd cannot run Maven's own mvn.cmd, so this one stands for it. Its last option accepts what came through a mirror.
maven=$drive/apache-maven-$maven_version
printf '%s\r\n' "@\"%JAVA_HOME%\\bin\\java\" -XX:TieredStopAtLevel=1 -cp \"$(windows_name "$maven"/boot/plexus-classworlds-*.jar)\" \
-Dclassworlds.conf=$(windows_name "$maven/bin/m2.conf") -Dmaven.home=$(windows_name "$maven") -Dmaven.multiModuleProjectDirectory=. \
org.codehaus.plexus.classworlds.launcher.Launcher --offline \"-Dmaven.repo.local=$(windows_name "$repository")\" \
-Daether.enhancedLocalRepository.trackingFilename=none %*" >"$maven/bin/mvn.cmd"
rm "$maven/bin/mvn"

for_windows() {
  # A conda environment keeps the C++ runtime outside the JDK.
  JAVA_HOME=$(windows_name "$jdk") WINEPATH="$(windows_name "$maven/bin");$(windows_name "$jdk/../../bin")" "$@"
}

if [ "$part" = launcher ]; then
  step "Build and solve"
  for_windows exits 0 wine cmd /c roulement.cmd generate 'src\test\resources\units\cycle-day-team.json' -o 'équipe de jour.roulement'
  says 'Building'
  step "Run again without building"
  for_windows exits 0 wine cmd /c roulement.cmd check 'équipe de jour.roulement'
  if grep -q Building "$output"; then fail "it was built again"; fi
  step "French in a pipe and in a console"
  for_windows check_french cmd /c roulement.cmd
else
  # The launcher's build leaves out Error Prone, which has nothing to say about Windows.
  unchecked=(-Dlauncher -Dlauncher.folder=target -Dmaven.test.skip=false)
  step "Compile the tests, and fetch what runs them"
  exits 0 mvn --batch-mode --quiet "${unchecked[@]}" -Dtest=StandardStreamTest test
  step "Run them"
  goals=(surefire:test@default-test surefire:test@solvers)
  [ $# -lt 3 ] || goals=(surefire:test "-Dtest=$3")
  for_windows exits 0 wine cmd /c mvn.cmd --batch-mode "${unchecked[@]}" -Dmaven.test.failure.ignore "${goals[@]}"
  cp -R target/surefire-reports "$results"
  grep -E 'Tests run: .*Skipped: [0-9]+$' "$output" || fail "no test was run"
  if grep -q '^\[ERROR\]' "$output"; then fail "some tests fail"; fi
fi
