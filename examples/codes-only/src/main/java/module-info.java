module com.example.codes {
  requires io.torsio.codes;
}
