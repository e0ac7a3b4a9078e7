@import gg.jte.Content
@import io.torsio.http.page.Frame
@import io.torsio.i18n.Language
@import io.torsio.i18n.UnitSystem
@import io.torsio.services.request.Ids
@import io.torsio.services.usecase.Vocabulary
@import java.util.List
@param Frame frame
@param String title
@param Content content
!{var t = frame.texts(); var company = frame.company(); var name = company == null ? "Torsio" : company.name();}
<!DOCTYPE html>
<html lang="${t.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · ${name}</title>
  <link rel="icon" href="assets/logo.svg">
  <link rel="stylesheet" href="assets/torsio.css?v=${Vocabulary.version()}">
  <script type="module" src="assets/torsio.js?v=${Vocabulary.version()}"></script>
</head>
<body data-offline="${t.get("page.offline")}" data-file-changed="${t.get("page.file-changed")}" data-too-large="${t.get("page.file-too-large")}"
      data-largest="${Frame.LARGEST_UPLOAD}" data-open="${frame.link(frame.path().equals("trace") ? "trace" : "batch")}">
<a class="skip" href="#main">${t.get("page.skip")}</a>
<header>
  <a class="brand" href="${frame.link(Frame.HOME)}">@if(company == null)<img src="assets/logo.svg" alt="" width="30" height="30">@elseif(company.logo() != null)<img class="company" src="assets/company-logo" alt="">@endif${name}</a>
  <nav class="pages" aria-label="${t.get("page.pages")}">
    @for(String page : List.of(Frame.HOME, "catalog", "codes", "batch", "trace"))
      <a id="nav-${page.equals(Frame.HOME) ? "select" : page}" href="${frame.link(page)}" aria-current="${page.equals(frame.path()) ? "page" : null}">${t.get("page.nav." + (page.equals(Frame.HOME) ? "select" : page))}</a>
    @endfor
  </nav>
  <nav id="switches" class="switches" aria-label="${t.get("page.switches")}" data-live>
    <span>
      @for(Language language : Language.values())
        <a href="${frame.in(language)}" hreflang="${language.tag()}" aria-current="${language == t.language() ? "true" : null}">${language.tag()}</a>
      @endfor
    </span>
    <span>
      @for(UnitSystem units : UnitSystem.values())
        <a href="${frame.with("units", Ids.of(units))}" aria-current="${units == t.units() ? "true" : null}">${t.get("page.units." + Ids.of(units))}</a>
      @endfor
    </span>
  </nav>
</header>
<p id="failure" class="notice" role="alert" hidden></p>
<main id="main" data-page="${frame.path()}" data-address="${frame.with("", "")}">${content}</main>
<footer>
  <span>${t.get("page.disclaimer")}</span>
  <span>@if(company != null && !company.footer().isEmpty())${company.footer()} · @endifTorsio ${Vocabulary.version()} · <a href="docs">API</a></span>
</footer>
</body>
</html>
