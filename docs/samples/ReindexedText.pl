use Tk;
use Tk::ReindexedText;

my $mw = MainWindow->new;
my $text = $mw->ReindexedText(-width => 24, -height => 3)->pack;
$text->insert('end', "zero\none");
$text->insert('1.0', 'line ');
MainLoop;
