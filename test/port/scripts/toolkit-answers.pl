# Where Perl/Tk's values differ from the library's typed ones.
use strict;
use Tk;

@ARGV = qw(-v -title Unasked notes.txt);
my $mw = MainWindow->new;
print $mw->title, " @ARGV\n";
my $level = 1;
my $scale = $mw->Scale(-variable => \$level, -resolution => 0.5)->pack;
$scale->set(2);
print "$level\n";
print "still two\n" if $level == 2;

print $mw->Checkbutton(-indicatoron => 'certainly')->cget(-indicatoron), "\n";

my @items = qw(a b);
my %options = (-listvar => \@items);
my $list = $mw->Listbox(%options);
push @items, 'c';
print join(',', $list->get(0, 'end')), "\n";
print "the same array\n" if $list->cget(-listvariable) == \@items;

my $top = $mw->Toplevel(Name => 'top');
$top->group($mw);
$mw->update;
print join(' ', $top->group, $top->stackorder, $mw->pathname($scale->id)), "\n";

my $text = $mw->Text;
$text->insert('end', "banana \x{e9}a a1 A");
print join(' ', map { $text->search('-regexp', '--', $_, '1.0') } '(?<![\p{Alnum}\p{Mark}])a', '(?x) a \d++', '[[:upper:]]$'), "\n";
print $text->search('-regexp', '-nocase', '--', '\bB', '1.0'), "\n";
print "an entry\n" if $mw->Spinbox->isa('Tk::Entry');
my $photo = $mw->Photo;
$mw->afterIdle(sub { print "idle\n" });
$photo->update;

my $code = sub { print "first\n" };
my $button = $mw->Button(-command => \$code);
$button->invoke;

$mw->after(1, sub { MainLoop; print "the inner loop has returned\n"; $mw->destroy });
MainLoop;
print "the outer loop has returned\n";
