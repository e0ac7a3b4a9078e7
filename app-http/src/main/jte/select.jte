@import io.torsio.documents.drawing.Sketch
@import io.torsio.http.page.Examples
@import io.torsio.http.page.SelectionView
@import io.torsio.selection.Ranking
@import io.torsio.selection.axis.Field
@import io.torsio.services.Orders
@import io.torsio.services.wording.CatalogWords
@import io.torsio.services.wording.Ids
@import java.util.Optional
@param SelectionView view
!{var frame = view.frame(); var t = frame.texts();}
@template.layout(frame = frame, title = t.get("page.nav.select"), content = @`
  <div class="workbench">
    <form class="card axis" action="./#answer" autocomplete="off" data-live-form>
      <h1>${t.get("page.your-axis")}</h1>
      <p class="examples">
        <span>${t.get("page.examples")}:</span>
        @for(var example : Examples.links(frame).entrySet())<a href="${example.getValue()}">${t.get(example.getKey())}</a>@endfor
      </p>
      @template.settings(t = t)
      @if(!view.sort().isEmpty())<input type="hidden" name="sort" value="${view.sort()}">@endif
      @for(Field.Group group : Field.Group.values())
        @if(!view.torsio().fields().in(group).isEmpty())
          <details open="${group == Field.Group.DRIVE || group == Field.Group.SHAFTS || view.isInUse(group)}">
            <summary>${t.get("field.group." + Ids.of(group))}@if(group == Field.Group.MECHANISM) <small>${t.get("page.instead-of-inertia")}</small>@endif</summary>
            <div class="fields">
              @for(Field<?> field : view.torsio().fields().in(group))@template.field(view = view, field = field)@endfor
            </div>
          </details>
        @endif
      @endfor
      <details open="${!view.families().isEmpty() || view.ranking() != Ranking.INERTIA}">
        <summary>${t.get("page.choice")}</summary>
        <div class="fields">
          <fieldset>
            <legend>${t.get("page.only-families")}</legend>
            @for(var family : view.torsio().catalog().families())
              <label title="${new CatalogWords(t).title(family)}"><input type="checkbox" name="family" value="${family.code()}" checked="${view.families().stream().anyMatch(family.code()::equalsIgnoreCase)}"> ${family.code()}</label>
            @endfor
          </fieldset>
          <div class="field">
            <label for="rank">${t.get("page.prefer")}</label>
            <select id="rank" name="rank">
              @for(Ranking ranking : Ranking.values())
                <option value="${Ids.of(ranking)}" selected="${ranking == view.ranking()}">${t.get("page.rank." + Ids.of(ranking))}</option>
              @endfor
            </select>
          </div>
        </div>
      </details>
      <button class="primary">${t.get("page.select")}</button>
    </form>

    <div id="answer" data-live>
      @template.faults(faults = view.faults(), t = t)
      @if(view.selection().isPresent())
        @template.answer(view = view, selection = view.selection().get())
      @elseif(view.faults().isEmpty())
        <section class="card welcome">
          <h2>${t.get("page.welcome")}</h2>
          <p>${t.get("page.welcome-text")}</p>
          $unsafe{Sketch.of(view.torsio().catalog().couplings().get(0), Optional.empty(), Optional.empty(), t)}
          <p class="muted">${t.get("page.welcome-units")}</p>
        </section>
      @endif
    </div>
  </div>
  <div class="glance" role="status">
    <a id="glance" href="#answer" data-live>
      @if(view.selection().isPresent())
        ${view.selection().get().recommended().map(best -> "✓ " + Orders.completeCode(best).orElse(best.coupling().designation())).orElse("✕ " + t.get("result.none"))}
      @elseif(!view.faults().isEmpty())
        ${t.get("page.check-input")}
      @else
        ${t.get("page.start")}
      @endif
    </a>
  </div>
`)
