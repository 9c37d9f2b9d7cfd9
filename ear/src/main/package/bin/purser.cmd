@echo off
rem Finds the package and a Java, and runs the launcher.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -version >nul 2>&1
if errorlevel 1 goto noJava
rem Only Java 17 and later have this package.
"%java%" --describe-module java.base 2>nul | findstr /c:"java.util.random" >nul
if errorlevel 1 goto oldJava

"%java%" -Djdk.console=java.base "-Dpurser.home=%~dp0.." -jar "%~dp0..\lib\launcher.jar" %*
exit /b %errorlevel%

:noJava
>&2 echo Purser cannot start. It needs Java 17 or later, and "%java%" does not run. Put java on PATH, or set JAVA_HOME.
exit /b 1

:oldJava
>&2 echo Purser cannot start. It needs Java 17 or later, and "%java%" is older. Set JAVA_HOME to a later one.
exit /b 1
