@import io.torsio.i18n.Texts
@import io.torsio.services.view.form.FormView
@param FormView.Group group
@param Texts t
<details open="${group.open()}">
  <summary>${t.find("page.group." + group.id()).orElse(t.get("field.group." + group.id()))}@if(group.id().equals("mechanism")) <small>${t.get("page.instead-of-inertia")}</small>@endif</summary>
  <div class="fields">
    @for(var entry : group.entries())@template.field(entry = entry)@endfor
  </div>
</details>
