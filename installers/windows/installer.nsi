; Installs Roulement for one user, with no administrator. installers/package gives VERSION, IMAGE, LIST and OUT.
; Files are only ever removed by name, from the list that each version leaves: users keep units anywhere.

; NSIS for Windows comes without the 64-bit parts, and a 64-bit Wine runs nothing else.
!if /FileExists "${NSISDIR}\Stubs\zlib-amd64-unicode"
  Target amd64-unicode
!else
  Target x86-unicode
!endif

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include TextFunc.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Roulement"
!define TYPE_KEY "Software\Classes\Roulement.Unit"
!define EXTENSION_KEY "Software\Classes\.roulement"
!define OPEN_COMMAND '"$INSTDIR\Roulement.exe" "%1"'
; The exit status when Roulement is running, and nothing has been changed.
!define IN_USE 3

Name Roulement
OutFile "${OUT}"
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off
BrandingText "Roulement ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Roulement"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!define MUI_ICON "installers\icon.ico"
!define MUI_UNICON "installers\icon.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\Roulement.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(UnitsStay)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French

LangString CloseFirst ${LANG_ENGLISH} "Roulement is open, here or on another computer, or its folder is read only. Close it, then try again."
LangString CloseFirst ${LANG_FRENCH} "Roulement est ouvert, ici ou sur un autre ordinateur, ou son dossier est en lecture seule. Fermez-le, puis recommencez."
LangString UnitsStay ${LANG_ENGLISH} "Roulement will be removed from this folder. Your units, their backups and your settings are kept."
LangString UnitsStay ${LANG_FRENCH} "Roulement va être retiré de ce dossier. Vos services, leurs sauvegardes et vos réglages sont conservés."
LangString UnitType ${LANG_ENGLISH} "Roulement unit"
LangString UnitType ${LANG_FRENCH} "Service Roulement"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName Roulement
VIAddVersionKey /LANG=0 FileDescription "Roulement setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "The Roulement authors"

; A program that is running cannot be opened for writing.
!macro WaitUntilClosed program
  ${DoWhile} ${FileExists} "$INSTDIR\${program}"
    SetFileAttributes "$INSTDIR\${program}" NORMAL
    ClearErrors
    FileOpen $0 "$INSTDIR\${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(CloseFirst)" /SD IDCANCEL IDRETRY`
      SetErrorLevel ${IN_USE}
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro RemoveProgram
  !insertmacro WaitUntilClosed Roulement.exe
  !insertmacro WaitUntilClosed roulement-cli.exe
  ClearErrors
  FileOpen $0 "$INSTDIR\roulement-files.txt" r
  ${IfNot} ${Errors}
    ${Do}
      FileRead $0 $1
      ${TrimNewLines} $1 $1
      ${IfThen} $1 == "" ${|} ${Break} ${|}
      ; RMDir leaves a folder that still holds something.
      ${If} ${FileExists} "$INSTDIR\$1\*.*"
        RMDir "$INSTDIR\$1"
      ${Else}
        Delete "$INSTDIR\$1"
      ${EndIf}
    ${Loop}
    FileClose $0
    Delete "$INSTDIR\roulement-files.txt"
  ${EndIf}
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  !insertmacro RemoveProgram
  ; A portable copy, of version 1.0 or later, has no list.
  ${If} ${FileExists} "$INSTDIR\app\Roulement.cfg"
    Delete "$INSTDIR\app\*.jar"
    Delete "$INSTDIR\app\lib\*.jar"
    Delete "$INSTDIR\app\native\*.dll"
    Delete "$INSTDIR\app\bin\*.dll"
    Delete "$INSTDIR\runtime\bin\*.dll"
    Delete "$INSTDIR\associate.cmd"
  ${EndIf}

  SetOutPath "$INSTDIR"
  ; These come first, so that an installation that is cut short can be removed or done again.
  File /oname=roulement-files.txt "${LIST}"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  File /r "${IMAGE}\*"

  ; A shortcut starts in the last output folder, which should not be the program's own.
  StrCpy $OUTDIR "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\Roulement.lnk" "$INSTDIR\Roulement.exe"
  WriteRegStr HKCU "${EXTENSION_KEY}" "" Roulement.Unit
  WriteRegStr HKCU "${TYPE_KEY}" "" "$(UnitType)"
  WriteRegStr HKCU "${TYPE_KEY}\DefaultIcon" "" "$INSTDIR\Roulement.exe,0"
  WriteRegStr HKCU "${TYPE_KEY}\shell\open\command" "" '${OPEN_COMMAND}'
  !insertmacro TellExplorer

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName Roulement
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\Roulement.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Roulement authors"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"

  ; Another copy may have taken these over since.
  ReadRegStr $0 HKCU "${TYPE_KEY}\shell\open\command" ""
  ${If} $0 == '${OPEN_COMMAND}'
    DeleteRegKey HKCU "${TYPE_KEY}"
    DeleteRegKey HKCU "${EXTENSION_KEY}"
    !insertmacro TellExplorer
  ${EndIf}
  ReadRegStr $0 HKCU "${UNINSTALL_KEY}" InstallLocation
  ${If} $0 == $INSTDIR
    Delete "$SMPROGRAMS\Roulement.lnk"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
  ${EndIf}
SectionEnd
