@import io.torsio.i18n.Texts
@param Texts t
@param String label
@param boolean small = false
<label class="drop${small ? " small" : ""}">
  <b>${label}</b>
  <input type="file" name="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm,.ods,.jsonl,.ndjson,.json,.pdf,.html,.zip,.xml,.gz,.dat,.log">
</label>
