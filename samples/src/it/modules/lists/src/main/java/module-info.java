module example.lists {
  requires transitive dev.totum;

  exports example.lists;
}
