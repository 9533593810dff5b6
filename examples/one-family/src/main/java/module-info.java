/** Needs one family, which brings the API with it. */
module com.example.cutting {
  requires io.takt.twoproc;
}
