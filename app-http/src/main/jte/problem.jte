@import io.torsio.http.exchange.Problems
@import io.torsio.http.page.Frame
@param Frame frame
@param Problems.Problem problem
@param String root
!{var t = frame.texts();}
<!DOCTYPE html>
<html lang="${t.language().tag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${problem.title()} · Torsio</title>
  <link rel="icon" href="${root}assets/logo.svg">
  <link rel="stylesheet" href="${root}assets/torsio.css">
</head>
<body>
<header><a class="brand" href="${root}">Torsio</a></header>
<main>
  <section class="card column">
    <h1>${problem.title()}</h1>
    <div id="problem">
      @if(problem.status() == 404 && problem.errors().stream().allMatch(error -> error.field().equals("path")))
        <p>${t.get("page.not-found")}</p>
      @elseif(problem.errors().isEmpty())
        <p>${problem.detail()}</p>
      @else
        @for(var error : problem.errors())<p>${error.message()}</p>@endfor
      @endif
    </div>
    <p><a href="${root}">${t.get("page.to-the-start")}</a></p>
  </section>
</main>
</body>
</html>
