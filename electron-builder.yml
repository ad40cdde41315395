appId: app.namesake.desktop
productName: Namesake
directories:
  buildResources: assets
  output: dist
files:
  - out
# koffi ships its binary ready-built. A native library cannot be loaded from inside an archive.
npmRebuild: false
asarUnpack:
  - node_modules/koffi/**
  - node_modules/@koromix/**
linux:
  executableName: namesake
  category: Utility
  target: [dir]
mac:
  category: public.app-category.utilities
  target: [dir]
win:
  target: [dir]
