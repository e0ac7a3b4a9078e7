@import io.torsio.http.page.Frame
@import io.torsio.services.view.selection.AskView
@param AskView ask
@param Frame frame
@param boolean named
<div id="ask">
  <h2>${ask.headline()}</h2>
  <ul>@for(var question : ask.questions())<li>${question.message()}</li>@endfor</ul>
  @if(!ask.reply().isEmpty())
    <p class="notice">${ask.reply()}@if(!named) <a href="${frame.with("code", ask.coupling())}#answer">${frame.texts().get("page.check-it", ask.coupling())}</a>@endif</p>
  @endif
</div>
