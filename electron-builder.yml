appId: br.eng.nervura
productName: Nervura
directories:
  output: dist
  buildResources: resources/icons
icon: resources/icons/icon.png
# better-sqlite3 and the solver are Node-API modules, which Electron loads as they are.
npmRebuild: false
files:
  - out/**
  - '!out/.*'
  - '!node_modules/node{,-*}/**'
  - '!node_modules/better-sqlite3/{deps,src}/**'
asarUnpack:
  - '**/*.node'
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
linux:
  target: [AppImage, deb]
  category: Science;Engineering
  maintainer: Nervura
mac:
  target: dmg
  category: public.app-category.productivity
