@echo off
rem Builds what is out of date, quietly, then runs Roulement with the given arguments.
setlocal
set "root=%~dp0"
set "build=%root%target\launcher"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

"%java%" -version >nul 2>&1
if errorlevel 1 (echo roulement: a JDK, 17 or later, is needed, and was not found. 1>&2 & exit /b 2)
if not exist "%build%\built" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath ($env:build + '\built')).LastWriteTime; exit [int][bool]('pom.xml', 'src\main', 'resources', 'docs' | ForEach-Object { Get-ChildItem -LiteralPath ($env:root + $_) -Recurse } | Where-Object LastWriteTime -gt $built)"
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (echo roulement: Maven is needed, and was not found. 1>&2 & exit /b 2)
echo Building Roulement... 1>&2
if exist "%build%" rmdir /s /q "%build%"
mkdir "%build%"
call mvn --batch-mode --quiet --file "%root%pom.xml" -Dlauncher package >"%build%\build.log" 2>&1
if errorlevel 1 (type "%build%\build.log" 1>&2 & echo roulement: the build failed. 1>&2 & exit /b 2)
type nul >"%build%\built"

:run
"%java%" "@%root%installers\java-options" "-Djava.library.path=%build%\native" "-Dorg.sqlite.lib.path=%build%\native" -jar "%build%\roulement.jar" %*
exit /b %errorlevel%
