@echo off
rem Starts fastspread on Windows, from a checkout or from the unpacked archive.
rem In docs\reference, commands.md describes the commands, and operation.md the environment variables.
setlocal
set "ROOT=%~dp0"
set "APP=%~dp0."

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
rem Java 17 was the first to know this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto no_java

set "FLAGS=-XX:MaxRAMPercentage=50 -XX:MetaspaceSize=256m -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED"
set "FLAGS=%FLAGS% --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.io=ALL-UNNAMED"
set "FLAGS=%FLAGS% --add-opens=java.base/sun.nio.ch=ALL-UNNAMED"
"%JAVA%" --sun-misc-unsafe-memory-access=allow -version >nul 2>&1
if not errorlevel 1 set "FLAGS=%FLAGS% --sun-misc-unsafe-memory-access=allow"
rem This fails where JAVA_OPTS names another collector.
"%JAVA%" -XX:+UseParallelGC %JAVA_OPTS% -version >nul 2>&1
if not errorlevel 1 set "FLAGS=%FLAGS% -XX:+UseParallelGC"

if not exist "%ROOT%pom.xml" goto run
set "APP=%ROOT%target\launcher"
if not defined FASTSPREAD_HOME set "FASTSPREAD_HOME=%ROOT%.fastspread"
set "SPARK="
for %%A in (%*) do if "%%~A"=="--spark" set "SPARK=-Pspark"
if defined SPARK if not exist "%APP%\spark\fastspread-spark.jar" goto build
if not exist "%APP%\built" goto build
pushd "%ROOT%"
powershell -NoProfile -Command "$built = (Get-Item target\launcher\built).LastWriteTime; $sources = @(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, src\spark, datasets, cypher); exit @($sources | Where-Object LastWriteTime -gt $built).Count"
set "CHANGED=%ERRORLEVEL%"
popd
if "%CHANGED%"=="0" goto run

:build
echo Building fastspread (the first build also downloads its libraries) ... 1>&2
if exist "%APP%" rmdir /s /q "%APP%"
mkdir "%APP%"
pushd "%ROOT%"
call mvn -B -Dquick %SPARK% "-Dlauncher=launcher" "-Dmaven.test.skip" package >"%APP%\build.log" 2>&1
set "FAILED=%ERRORLEVEL%"
popd
if not "%FAILED%"=="0" goto no_build
type nul >"%APP%\built"

:run
"%JAVA%" %FLAGS% %JAVA_OPTS% -cp "%APP%\lib\*;%APP%\fastspread.jar" org.fastspread.app.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo fastspread: Java 17 or later was not found. Put it on PATH, or set JAVA_HOME. 1>&2
exit /b 1

:no_build
echo fastspread: the build failed. The log is in "%APP%\build.log". 1>&2
exit /b 1
