use Tk;
use Tk::ColorEditor;

my $mw = MainWindow->new;
my $dialog = $mw->ColorDialog(-title => 'Ink');
my $choose = sub { print $dialog->Show(-initialcolor => 'navy'), "\n" };
$mw->Button(-text => 'Ink...', -command => $choose)->pack;
MainLoop;
