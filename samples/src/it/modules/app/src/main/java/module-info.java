module example.app {
  requires dev.totum;
  requires example.lists;
}
