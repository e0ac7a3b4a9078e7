module com.example.select {
  requires io.torsio.selection;
}
