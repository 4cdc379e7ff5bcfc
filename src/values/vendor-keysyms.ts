// The keysyms of keyboard makers, by the names and numbers that X.Org's protocol headers give them.

const BY_PREFIX = {
  Sun: `
    FA_Grave=1005ff00 FA_Circum=1005ff01 FA_Tilde=1005ff02 FA_Acute=1005ff03 FA_Diaeresis=1005ff04
    FA_Cedilla=1005ff05 F36=1005ff10 F37=1005ff11 Sys_Req=1005ff60 Print_Screen=ff61 Compose=ff20
    AltGraph=ff7e PageUp=ff55 PageDown=ff56 Undo=ff65 Again=ff66 Find=ff68 Stop=ff69 Props=1005ff70
    Front=1005ff71 Copy=1005ff72 Open=1005ff73 Paste=1005ff74 Cut=1005ff75 PowerSwitch=1005ff76
    AudioLowerVolume=1005ff77 AudioMute=1005ff78 AudioRaiseVolume=1005ff79 VideoDegauss=1005ff7a
    VideoLowerBrightness=1005ff7b VideoRaiseBrightness=1005ff7c PowerSwitchShift=1005ff7d`,
  XF86: `
    ModeLock=1008ff01 MonBrightnessUp=1008ff02 MonBrightnessDown=1008ff03 KbdLightOnOff=1008ff04
    KbdBrightnessUp=1008ff05 KbdBrightnessDown=1008ff06 MonBrightnessCycle=1008ff07 Standby=1008ff10
    AudioLowerVolume=1008ff11 AudioMute=1008ff12 AudioRaiseVolume=1008ff13 AudioPlay=1008ff14
    AudioStop=1008ff15 AudioPrev=1008ff16 AudioNext=1008ff17 HomePage=1008ff18 Mail=1008ff19 Start=1008ff1a
    Search=1008ff1b AudioRecord=1008ff1c Calculator=1008ff1d Memo=1008ff1e ToDoList=1008ff1f
    Calendar=1008ff20 PowerDown=1008ff21 ContrastAdjust=1008ff22 RockerUp=1008ff23 RockerDown=1008ff24
    RockerEnter=1008ff25 Back=1008ff26 Forward=1008ff27 Stop=1008ff28 Refresh=1008ff29 PowerOff=1008ff2a
    WakeUp=1008ff2b Eject=1008ff2c ScreenSaver=1008ff2d WWW=1008ff2e Sleep=1008ff2f Favorites=1008ff30
    AudioPause=1008ff31 AudioMedia=1008ff32 MyComputer=1008ff33 VendorHome=1008ff34 LightBulb=1008ff35
    Shop=1008ff36 History=1008ff37 OpenURL=1008ff38 AddFavorite=1008ff39 HotLinks=1008ff3a
    BrightnessAdjust=1008ff3b Finance=1008ff3c Community=1008ff3d AudioRewind=1008ff3e BackForward=1008ff3f
    Launch0=1008ff40 Launch1=1008ff41 Launch2=1008ff42 Launch3=1008ff43 Launch4=1008ff44 Launch5=1008ff45
    Launch6=1008ff46 Launch7=1008ff47 Launch8=1008ff48 Launch9=1008ff49 LaunchA=1008ff4a LaunchB=1008ff4b
    LaunchC=1008ff4c LaunchD=1008ff4d LaunchE=1008ff4e LaunchF=1008ff4f ApplicationLeft=1008ff50
    ApplicationRight=1008ff51 Book=1008ff52 CD=1008ff53 Calculater=1008ff54 Clear=1008ff55 Close=1008ff56
    Copy=1008ff57 Cut=1008ff58 Display=1008ff59 DOS=1008ff5a Documents=1008ff5b Excel=1008ff5c
    Explorer=1008ff5d Game=1008ff5e Go=1008ff5f iTouch=1008ff60 LogOff=1008ff61 Market=1008ff62
    Meeting=1008ff63 MenuKB=1008ff65 MenuPB=1008ff66 MySites=1008ff67 New=1008ff68 News=1008ff69
    OfficeHome=1008ff6a Open=1008ff6b Option=1008ff6c Paste=1008ff6d Phone=1008ff6e Q=1008ff70
    Reply=1008ff72 Reload=1008ff73 RotateWindows=1008ff74 RotationPB=1008ff75 RotationKB=1008ff76
    Save=1008ff77 ScrollUp=1008ff78 ScrollDown=1008ff79 ScrollClick=1008ff7a Send=1008ff7b Spell=1008ff7c
    SplitScreen=1008ff7d Support=1008ff7e TaskPane=1008ff7f Terminal=1008ff80 Tools=1008ff81 Travel=1008ff82
    UserPB=1008ff84 User1KB=1008ff85 User2KB=1008ff86 Video=1008ff87 WheelButton=1008ff88 Word=1008ff89
    Xfer=1008ff8a ZoomIn=1008ff8b ZoomOut=1008ff8c Away=1008ff8d Messenger=1008ff8e WebCam=1008ff8f
    MailForward=1008ff90 Pictures=1008ff91 Music=1008ff92 Battery=1008ff93 Bluetooth=1008ff94 WLAN=1008ff95
    UWB=1008ff96 AudioForward=1008ff97 AudioRepeat=1008ff98 AudioRandomPlay=1008ff99 Subtitle=1008ff9a
    AudioCycleTrack=1008ff9b CycleAngle=1008ff9c FrameBack=1008ff9d FrameForward=1008ff9e Time=1008ff9f
    Select=1008ffa0 View=1008ffa1 TopMenu=1008ffa2 Red=1008ffa3 Green=1008ffa4 Yellow=1008ffa5 Blue=1008ffa6
    Suspend=1008ffa7 Hibernate=1008ffa8 TouchpadToggle=1008ffa9 TouchpadOn=1008ffb0 TouchpadOff=1008ffb1
    AudioMicMute=1008ffb2 Keyboard=1008ffb3 WWAN=1008ffb4 RFKill=1008ffb5 AudioPreset=1008ffb6
    RotationLockToggle=1008ffb7 FullScreen=1008ffb8 Switch_VT_1=1008fe01 Switch_VT_2=1008fe02
    Switch_VT_3=1008fe03 Switch_VT_4=1008fe04 Switch_VT_5=1008fe05 Switch_VT_6=1008fe06 Switch_VT_7=1008fe07
    Switch_VT_8=1008fe08 Switch_VT_9=1008fe09 Switch_VT_10=1008fe0a Switch_VT_11=1008fe0b
    Switch_VT_12=1008fe0c Ungrab=1008fe20 ClearGrab=1008fe21 Next_VMode=1008fe22 Prev_VMode=1008fe23
    LogWindowTree=1008fe24 LogGrabInfo=1008fe25 MacroRecordStart=100812b0`,
  hp: `
    ClearLine=1000ff6f InsertLine=1000ff70 DeleteLine=1000ff71 InsertChar=1000ff72 DeleteChar=1000ff73
    BackTab=1000ff74 KP_BackTab=1000ff75 Modelock1=1000ff48 Modelock2=1000ff49 Reset=1000ff6c
    System=1000ff6d User=1000ff6e mute_acute=100000a8 mute_grave=100000a9 mute_asciicircum=100000aa
    mute_diaeresis=100000ab mute_asciitilde=100000ac lira=100000af guilder=100000be Ydiaeresis=100000ee
    IO=100000ee longminus=100000f6 block=100000fc`,
  osf: `
    Copy=1004ff02 Cut=1004ff03 Paste=1004ff04 BackTab=1004ff07 BackSpace=1004ff08 Clear=1004ff0b
    Escape=1004ff1b AddMode=1004ff31 PrimaryPaste=1004ff32 QuickPaste=1004ff33 PageLeft=1004ff40
    PageUp=1004ff41 PageDown=1004ff42 PageRight=1004ff43 Activate=1004ff44 MenuBar=1004ff45 Left=1004ff51
    Up=1004ff52 Right=1004ff53 Down=1004ff54 EndLine=1004ff57 BeginLine=1004ff58 EndData=1004ff59
    BeginData=1004ff5a PrevMenu=1004ff5b NextMenu=1004ff5c PrevField=1004ff5d NextField=1004ff5e
    Select=1004ff60 Insert=1004ff63 Undo=1004ff65 Menu=1004ff67 Cancel=1004ff69 Help=1004ff6a
    SelectAll=1004ff71 DeselectAll=1004ff72 Reselect=1004ff73 Extend=1004ff74 Restore=1004ff78
    Delete=1004ffff`,
  D: `
    ring_accent=1000feb0 circumflex_accent=1000fe5e cedilla_accent=1000fe2c acute_accent=1000fe27
    grave_accent=1000fe60 tilde=1000fe7e diaeresis=1000fe22 Remove=1000ff00`,
};

let table: Map<string, number> | undefined;

export function vendorKeysyms(): ReadonlyMap<string, number> {
  return (table ??= new Map(
    Object.entries(BY_PREFIX).flatMap(([prefix, list]) =>
      [...list.matchAll(/(\w+)=(\w+)/g)].map(
        ([, name, code]) => [prefix + name, parseInt(code, 16)] as const,
      ),
    ),
  ));
}
