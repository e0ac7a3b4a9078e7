@import io.torsio.i18n.Texts
@import io.torsio.i18n.UnitSystem
@import io.torsio.services.request.Ids
@param Texts t
<input type="hidden" name="lang" value="${t.language().tag()}">
@if(t.units() != UnitSystem.METRIC)<input type="hidden" name="units" value="${Ids.of(t.units())}">@endif
