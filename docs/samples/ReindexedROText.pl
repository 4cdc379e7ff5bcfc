use Tk;
use Tk::ReindexedROText;

my $mw = MainWindow->new;
my $text = $mw->ReindexedROText(-width => 24, -height => 3)->pack;
$text->insert('end', "zero\none");
$text->insert('1.0', 'line ');
MainLoop;
