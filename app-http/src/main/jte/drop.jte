@import io.torsio.i18n.Texts
@param Texts t
@param String more = ""
<label class="drop">
  <b>${t.get("page.drop")}</b>
  <input type="file" name="file" required accept=".csv,.tsv,.txt,.xlsx,.xlsm,.ods,.jsonl,.ndjson${more}">
</label>
